import pathlib
import shutil

import pytest

import dotwire

BUILD = pathlib.Path(dotwire.__file__).parents[2]


@pytest.fixture
def demo(tmp_path):
    """The demo's file, with its symbols beside it."""
    shutil.copy(BUILD / "cartridges/demo.sym", tmp_path)
    return pathlib.Path(shutil.copy(BUILD / "cartridges/demo.gb", tmp_path))


@pytest.fixture
def banked(demo):
    """The demo on an MBC5, with four banks of ROM and four of battery RAM."""
    rom = bytearray(demo.read_bytes()) + bytes([2]) * 0x4000 + bytes([3]) * 0x4000
    rom[0x147:0x14A] = [0x1B, 1, 3]
    rom[0x14D] = -sum(byte + 1 for byte in rom[0x134:0x14D]) & 0xFF
    file = demo.with_name("banked.gb")
    file.write_bytes(rom)
    return file


@pytest.fixture
def game(demo):
    """The demo in a match."""
    emulator = dotwire.Emulator(demo)
    emulator.run(120)
    emulator.run(10, "start")
    emulator.run(60, "")
    return emulator


@pytest.fixture
def cli():
    return BUILD / "bin/dotwire-cli"


@pytest.fixture
def project():
    return pathlib.Path(__file__).parents[3]
