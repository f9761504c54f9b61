"""Runs Sunrow's side of a comparison."""

import json
import subprocess
import tempfile
from pathlib import Path


def java(*arguments: str) -> str:
    return subprocess.run(["java", *arguments], check=True, capture_output=True, text=True).stdout


def sunrow_microseconds(jar: str, benchmark: list[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, "result.json")
        java("-jar", jar, *benchmark, "-rf", "json", "-rff", str(result))
        return float(json.loads(result.read_text())[0]["primaryMetric"]["score"])
