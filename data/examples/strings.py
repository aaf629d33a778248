#!/usr/bin/python3
"""Print the lessons' text as C, for xgettext."""

import json
from pathlib import Path

for path in sorted(Path(__file__).parent.glob("*.sandhill")):
    document = json.loads(path.read_text(encoding="utf-8"))
    for text in (document["title"], document["lesson"]["caption"], document["lesson"]["try"]):
        print(f"N_ ({json.dumps(text, ensure_ascii=False)});")
