"""Puts the launcher, the jars and their licences into the package, as the archive has them."""

import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

LAUNCH = Path(__file__).resolve().parents[1]


def built() -> Path:
    """Maven names the folder into which it has built the jars. Otherwise they are built now."""
    folder = Path(os.environ.get("TROUPE_BUILD", LAUNCH / "target" / "launcher"))
    if "TROUPE_BUILD" not in os.environ:
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("building Troupe needs Maven; install it, or install from a wheel")
        command = [maven, "-B", "-q", "-Dlauncher", "-pl", "launch", "-am", "package"]
        subprocess.run(command, cwd=LAUNCH.parent, check=True)
    return folder


class BuildWithJars(build_py):
    def run(self) -> None:
        package = Path(self.build_lib, "troupe")
        shutil.rmtree(package, ignore_errors=True)
        super().run()
        build = built()
        for licences in LAUNCH / "src" / "licences", build / "licences":
            shutil.copytree(licences, package / "licences", dirs_exist_ok=True)
        jars = [*build.glob("lib/*.jar"), *build.glob("troupe-launch-*.jar")]
        for folder, files in ("lib", jars), ("launch", LAUNCH.glob("troupe*")):
            (package / folder).mkdir()
            for file in files:
                shutil.copy(file, package / folder)


setup(
    version=ElementTree.parse(LAUNCH.parent / "pom.xml").findtext("{*}version"),
    cmdclass={"build_py": BuildWithJars},
)
