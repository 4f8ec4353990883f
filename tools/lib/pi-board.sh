# SPDX-License-Identifier: GPL-2.0-only
# The Raspberry Pi's header.

# By the header's pin, from 1
PI_HEADER=('' 3.3V 5V 2 5V 3 ground 4 14 ground 15 17 18 27 ground 22 23 3.3V 24 10 ground
	9 25 11 8 ground 7 0 1 5 ground 6 12 13 ground 19 16 26 20 ground 21)

# pi_pin NAME TYPED MODEL: print the GPIO that was typed for that setting.
pi_pin() {
	local gpio last=27
	[[ $3 != *Module* ]] || last=45
	if [[ ${2,,} =~ ^(gpio|bcm|gp|io|d)?[-_.]?0*([0-9]{1,3})$ ]]; then
		gpio=${BASH_REMATCH[2]}
	elif [[ ${2,,} =~ ^0x[0-9a-f]{1,2}$ ]]; then
		gpio=$(($2))
	elif [[ ${2,,} =~ ^((pin|board|phys)[-_.]?|(j8|p1)[-_.:])0*([1-9]|[1-3][0-9]|40)$ ]]; then
		gpio=${PI_HEADER[BASH_REMATCH[4]]}
		[[ $gpio != *[Vd] ]] || fail 2 "$1 needs a GPIO, but $2 is $gpio."
	else
		fail 2 "$1=$2 is not a Raspberry Pi's pin. Name the GPIO as 25 or GPIO25, or its place on the header as pin22."
	fi
	((gpio > 1)) || fail 2 "GPIO $gpio belongs to a HAT's EEPROM. Choose another pin for $1."
	if ((gpio > last)); then
		[[ ${PI_HEADER[gpio]:-V} == *[Vd] ]] ||
			fail 2 "The header has no GPIO $gpio. Did you mean $1=pin$gpio, which is GPIO ${PI_HEADER[gpio]}?"
		fail 2 "The header has no GPIO $gpio. Use 2 to $last for $1."
	fi
	echo "$gpio"
}

# pi_position GPIO: print where it is.
pi_position() {
	local i where="GPIO $1"
	for i in "${!PI_HEADER[@]}"; do
		[ "${PI_HEADER[i]}" != "$1" ] || where="pin $i (GPIO $1)"
	done
	echo "$where"
}

pi_usual_i2c() {
	echo i2c1
}
