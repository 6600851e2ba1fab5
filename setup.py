"""For pip: builds the program and the library with CMake, and puts them inside the package."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent


class BuildWithBinaries(build_py):
    def run(self):
        super().run()
        if getattr(self, "editable_mode", False):  # which uses the checkout's own build/
            self.run_cmake(ROOT / "build")
            return
        package = Path(self.build_lib, "rbplan")
        with tempfile.TemporaryDirectory(prefix="rbplan-build-") as folder:
            self.run_cmake(folder, "-DBUILD_TESTING=OFF")
            built = Path(folder, "python", "rbplan")
            paths = json.loads((built / "locations.json").read_text())
            names = {part: Path(shutil.copy(built / path, package)).name
                     for part, path in paths.items()}
        (package / "locations.json").write_text(json.dumps(names))

    def run_cmake(self, folder, *options):
        configure = ["cmake", "-S", ROOT, "-B", folder, *options]
        if not shutil.which("cmake") or subprocess.run(configure).returncode != 0:
            sys.exit("rbplan needs CMake, a C compiler and some C libraries. In a checkout, "
                     "scripts/setup installs them; docs/install.md lists them.")
        subprocess.run(["cmake", "--build", folder, "--target", "rbplan", "librbplan",
                        "--parallel", str(os.cpu_count() or 1)], check=True)


class PlatformSpecific(Distribution):
    def has_ext_modules(self):
        return True


setup(
    version=re.search(r"project\(rbplan VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1],
    cmdclass={"build_py": BuildWithBinaries},
    distclass=PlatformSpecific,
    options={"build": {"build_base": "build-pip"}},
)
