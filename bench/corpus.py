"""What the benchmarks run, and on which files."""
import csv
import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CORPUS = Path(os.environ.get("FURKIT_SHARED", ROOT.parent / "shared")) / "corpus"
FURKIT = ROOT / "furkit"
SMALL_HEAP = "-Xmx256m"


def corpus_files(check, flags=None):
    with open(CORPUS / "cases.tsv", encoding="utf-8") as cases:
        return [CORPUS / case["file"] for case in csv.DictReader(cases, delimiter="\t")
                if case["check"] == check and flags in (None, case["flags"])]


def real_songs():
    return [song for song in corpus_files("vgm", "--pcm streams") if song.parent.name == "modules"]
