"""Builds the wheel with CMake, for pip (PEP 517). It needs nothing from the network.

CMAKE_ARGS in the environment is passed on to CMake.
"""
import base64
import hashlib
import os
import re
import shlex
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
VERSION = re.findall(r"project\(Dotwire VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]
NAME = f"dotwire-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.1
Name: dotwire
Version: {VERSION}
Summary: A fast and exact Game Boy emulator for bots and research
Requires-Python: >=3.9
Requires-Dist: numpy>=1.22
Provides-Extra: gym
Requires-Dist: gymnasium>=1.1; extra == "gym"
"""
SOURCES = ["CMakeLists.txt", "LICENSE", "README.md", "app", "cmake", "core", "devices", "docs",
           "pyproject.toml", "resources"]


def metadata_files(tag: str) -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: dotwire\nRoot-Is-Purelib: false\nTag: {tag}\n"
    return {f"{NAME}.dist-info/METADATA": METADATA.encode(), f"{NAME}.dist-info/WHEEL": wheel.encode(),
            f"{NAME}.dist-info/LICENSE": (ROOT / "LICENSE").read_bytes()}


def package_files() -> dict[str, bytes]:
    # As deep in the checkout as build/ is, so that the compiler cache serves both.
    with tempfile.TemporaryDirectory(prefix="build-wheel-", dir=ROOT) as build:
        subprocess.run(["cmake", "-S", ROOT, "-B", build, "-G", "Ninja", "-DDOTWIRE_GUI=OFF",
                        "-DDOTWIRE_TESTS=OFF", "-DDOTWIRE_UNITY=ON", f"-DPython_EXECUTABLE={sys.executable}",
                        *shlex.split(os.environ.get("CMAKE_ARGS", ""))], check=True)
        top = Path(build) / "python"
        subprocess.run(["cmake", "--build", build, "--target", "dotwire_python"], check=True)
        return {file.relative_to(top).as_posix(): file.read_bytes()
                for file in sorted(top.rglob("*")) if file.is_file()}


def record_line(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{re.sub('[-.]', '_', sysconfig.get_platform())}"
    files = package_files() | metadata_files(tag)
    record = f"{NAME}.dist-info/RECORD"
    files[record] = ("".join(record_line(*file) for file in files.items()) + f"{record},,\n").encode()
    with zipfile.ZipFile(Path(wheel_directory) / f"{NAME}-{tag}.whl", "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, data in files.items():
            wheel.writestr(name, data)
    return f"{NAME}-{tag}.whl"


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory) / f"{NAME}.tar.gz", "w:gz") as archive, \
            tempfile.NamedTemporaryFile(buffering=0) as metadata:
        metadata.write(METADATA.encode())
        archive.add(metadata.name, f"{NAME}/PKG-INFO")
        for source in SOURCES:
            archive.add(ROOT / source, f"{NAME}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
    return f"{NAME}.tar.gz"
