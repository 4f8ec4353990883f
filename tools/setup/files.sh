# SPDX-License-Identifier: GPL-2.0-only
# Change several files, or none. Edits go to copies, below $draft and under the files'
# own paths; then the differences are shown, and at last written.

[[ ! -v BACKUP ]] || return 0
. "$TOOLS/lib/entries.sh"

BACKUP=.monopanel.bak
declare -ga drafted=() changed=() renames=() litter=()
declare -gA target_of=() is_link=()

# The litter is the copies beside the real files, and the directories that were made for them.
open_drafts() {
	work=$(mktemp -d)
	draft=$work/new
	trap 'rm -df -- "${litter[@]}" 2>/dev/null || :; rm -rf "$work"' EXIT
	trap 'exit 1' HUP INT TERM
}

# within_root PATH: where its links lead when $board_root is /.
within_root() {
	local left=${1#"$board_root"}/ path='' part link hops=0
	while [ -n "$left" ]; do
		part=${left%%/*} left=${left#*/}
		if [ "$part" = .. ]; then
			path=${path%/*}
		elif [[ -z $part || $part == . ]]; then
			continue
		elif [ -L "$board_root$path/$part" ]; then
			((hops++ < 40)) || die "$1 leads through too many links."
			link=$(readlink "$board_root$path/$part")
			[[ $link != /* ]] || path=''
			left=$link/$left
		else
			path+=/$part
		fi
	done
	printf '%s\n' "$board_root$path"
}

# draft_of PATH [link]: make $draft$PATH a copy of the file, if that exists. With "link",
# it is the link itself that will change, not the file that it leads to.
draft_of() {
	local target copy
	[ -z "${target_of[$1]:-}" ] || return 0
	if (($# > 1)); then
		target=$(within_root "${1%/*}")/${1##*/}
		is_link[$1]=yes
	else
		target=$(within_root "$1")
	fi
	drafted+=("$1")
	target_of[$1]=$target
	[ -d "$draft${1%/*}" ] || mkdir -p "$work/old${1%/*}" "$draft${1%/*}"
	[[ -e $target || -L $target ]] || return 0
	for copy in "$work/old$1" "$draft$1"; do
		cp -P --no-preserve=mode "$target" "$copy" 2>"$work/error" || cannot read "$1"
	done
}

# cannot VERB PATH [OUTCOME]: give up with the reason that is in $work/error.
cannot() {
	local reason
	reason=$(sed -n '1 s/.*: //p' "$work/error")
	[[ $reason != "Permission denied" ]] || need_root "Changing $2"
	case $reason in
	Read-only*) reason+=". Mount it with \"-o remount,rw\", and check the SD card's lock" ;;
	"No space"*) reason+=". Delete something on that partition" ;;
	esac
	die "Cannot $1 $2: $reason. ${3:-Nothing was changed.}"
}

# same FILE FILE: also as links, and in being absent.
same() {
	if [[ -L $1 || -L $2 ]]; then
		[ "$(readlink "$1")" = "$(readlink "$2")" ]
	elif [[ -e $1 || -e $2 ]]; then
		cmp -s "$1" "$2"
	fi
}

# A boot file must never name an overlay that is not there: so new files come first,
# and deletions last.
find_changes() {
	local path first=() last=()
	for path in "${drafted[@]}"; do
		! same "$work/old$path" "$draft$path" || continue
		if [[ ! -e $draft$path && ! -L $draft$path ]]; then
			last+=("$path")
		elif [[ $path == *.dtbo ]]; then
			first+=("$path")
		else
			changed+=("$path")
		fi
	done
	changed=("${first[@]}" "${changed[@]}" "${last[@]}")
}

# is_edited PATH: it is the user's text, and so gets a diff and a backup.
is_edited() {
	[[ -f $work/old$1 && -f $draft$1 && $1 != *.dtbo && -z ${is_link[$1]:-} ]]
}

show_changes() {
	local path
	for path in "${changed[@]}"; do
		if is_edited "$path"; then
			diff -a -U 2 --label "$path" --label "$path" "$work/old$path" "$draft$path" || :
		elif [ -L "$draft$path" ]; then
			printf 'Link %s to %s\n' "$path" "$(readlink "$draft$path")"
		elif [ -e "$draft$path" ]; then
			printf 'Write %s\n' "$path"
		else
			printf 'Delete %s\n' "$path"
		fi
	done
}

# prepare SOURCE TARGET [MODEL]: put a copy beside TARGET, with MODEL's owner and mode.
prepare() {
	local directory=${2%/*} copy=$2.monopanel.new
	while [ ! -d "${directory:-/}" ]; do
		litter+=("$directory")
		directory=${directory%/*}
	done
	litter=("$copy" "${litter[@]}")
	renames+=("$2")
	mkdir -p "${2%/*}/" && rm -f "$copy" && cp -P "$1" "$copy" || return
	[ ! -L "$copy" ] || return 0
	if [ -f "${3:-}" ]; then
		# FAT has neither.
		chown --reference="$3" "$copy" 2>/dev/null || :
		chmod --reference="$3" "$copy" 2>/dev/null || :
	fi
	sync "$copy"
}

# All that needs room is done before the first rename.
write_changes() {
	local path target outcome=''
	for path in "${changed[@]}"; do
		target=${target_of[$path]}
		same "$work/old$path" "$target" || die "$path has changed meanwhile, so nothing was written. Try again."
		{
			if is_edited "$path"; then
				prepare "$work/old$path" "$target$BACKUP" "$target" && prepare "$draft$path" "$target" "$target"
			elif [[ -e $draft$path || -L $draft$path ]]; then
				prepare "$draft$path" "$target"
			else
				litter=("$target.monopanel.new" "${litter[@]}")
				touch "$target.monopanel.new"
			fi
		} 2>"$work/error" || cannot write "$path"
	done

	trap '' HUP INT TERM
	for target in "${renames[@]}"; do
		mv -fT "$target.monopanel.new" "$target" 2>"$work/error" || cannot replace "$target" "$outcome"
		sync "${target%/*}/" 2>/dev/null || :
		outcome="Only the files before it were changed."
	done
	for path in "${changed[@]}"; do
		[[ -e $draft$path || -L $draft$path ]] || rm "${target_of[$path]}"
		! is_edited "$path" || echo "The old file is kept as ${target_of[$path]}$BACKUP."
	done
}
