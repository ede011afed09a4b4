"""Learns a program's commands and options from its --help, as CLI11 or Qt prints it."""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass, field

CARTRIDGE_EXTENSIONS = (
    "gb gbc cgb sgb dmg gbx bin rom zip 7z rar lzh lha tar gz tgz xz txz bz2 tbz2 zst".split()
)
CLI11_NAME_WIDTH = 28


@dataclass
class Parameter:
    # Such as -h and --help; none for an argument.
    flags: list[str]
    # What the value is called; empty if there is none.
    value: str
    help: str
    required: bool

    @property
    def choices(self) -> list[str]:
        """The values, where they are spelled out as in dmg|cgb or 0-3."""
        if digits := re.fullmatch(r"(\d)-(\d)", self.value):
            return [str(number) for number in range(int(digits[1]), int(digits[2]) + 1)]
        return self.value.split("|") if self.value.islower() else []

    @property
    def takes_cartridge(self) -> bool:
        return self.value.startswith("ROM")

    @property
    def takes_file(self) -> bool:
        is_plain_argument = not (self.flags or self.takes_cartridge or ":" in self.value)
        return self.value in ("FILE", "FOLDER") or is_plain_argument


@dataclass
class Command:
    name: str
    help: str = ""
    arguments: list[Parameter] = field(default_factory=list)
    options: list[Parameter] = field(default_factory=list)
    commands: list["Command"] = field(default_factory=list)


def output_of(command: list[str]) -> str:
    """In English, whatever the builder's locale, desktop and settings."""
    kept = {name: value for name, value in os.environ.items() if name.endswith(("PATH", "_PREFIX"))}
    with tempfile.TemporaryDirectory() as home:
        environment = kept | {"HOME": home, "XDG_RUNTIME_DIR": home, "LC_ALL": "C.UTF-8"}
        return subprocess.check_output(command, env=environment, encoding="utf-8")


def entries_under(heading: str, text: str) -> list[tuple[str, str]]:
    """Each name and its description, which may go on in lines that are indented further."""
    section = re.search(rf"^(?:{heading}):\n((?:  .*\n)*)", text, re.MULTILINE)
    entries = []
    for entry in re.findall(r"^  (\S.*\n(?:   .*\n)*)", section[1] if section else "", re.MULTILINE):
        # A name that just fills its column is followed by a single space.
        gap = re.search(r"\s\s", entry)
        end = gap.start() if gap else CLI11_NAME_WIDTH
        entries.append((entry[:end].strip(), " ".join(entry[end:].split())))
    return entries


def parse_parameter(name: str, description: str) -> Parameter:
    words = re.split(r"[ ,]+", re.sub("[<>]", "", name))
    flags = [word for word in words if word.startswith("-")]
    values = [word for word in words if word not in (*flags, "REQUIRED")]
    return Parameter(flags, " ".join(values), re.sub(r"<(\w+)>", r"\1", description), "REQUIRED" in words)


def describe(name: str, invocation: list[str], description: str = "") -> Command:
    text = output_of([*invocation, "--help"])
    command = Command(
        name,
        description,
        [parse_parameter(*entry) for entry in entries_under("Positionals|Arguments", text)],
        [parse_parameter(*entry) for entry in entries_under("Options", text)],
        [describe(word, [*invocation, word], about) for word, about in entries_under("Subcommands", text)],
    )
    listed = set(re.findall(r"^  (?:-\w, ?)?(--[\w-]+)", text, re.MULTILINE))
    understood = {flag for option in command.options for flag in option.flags}
    if not listed or listed - understood:
        raise ValueError(f"the help of {name} has a layout that is not understood:\n{text}")
    return command
