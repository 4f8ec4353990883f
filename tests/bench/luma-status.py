# SPDX-License-Identifier: GPL-2.0-only
"""What "monopanel status" shows, as a luma.oled script would do it. It starts no programs."""

import glob
import shutil
import socket
import time

from luma.core.interface.serial import i2c
from luma.core.render import canvas
from luma.oled.device import ssd1306
from PIL import ImageFont


def numbers(path):
    with open(path) as file:
        return [int(word) for word in file.read(256).split() if word.isdigit()]


device = ssd1306(i2c(port=int(glob.glob("/dev/i2c-*")[0].split("-")[1])))
font = ImageFont.load_default()
last_idle = last_all = 0

while True:
    ticks = numbers("/proc/stat")[:8]
    load = 1 - (ticks[3] - last_idle) / max(1, sum(ticks) - last_all)
    last_idle, last_all = ticks[3], sum(ticks)
    memory = numbers("/proc/meminfo")
    disk = shutil.disk_usage("/")
    meters = {"CPU": load, "RAM": 1 - memory[2] / memory[0], "Disk": disk.used / disk.total}

    with canvas(device) as draw:
        draw.text((0, 0), socket.gethostname(), font=font, fill=1)
        draw.text((102, 0), f"{numbers('/sensor')[0] / 1000:.0f}°C", font=font, fill=1)
        draw.line((0, 13, 127, 13), fill=1)
        draw.text((32, 16), "no network", font=font, fill=1)
        for y, (label, share) in zip((31, 42, 53), meters.items()):
            draw.text((0, y), label, font=font, fill=1)
            draw.rectangle((28, y + 2, 28 + 70 * share, y + 8), fill=1)
            draw.text((102, y), f"{share:4.0%}", font=font, fill=1)
    time.sleep(2)
