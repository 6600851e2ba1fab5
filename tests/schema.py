"""schema.py SCHEMA CELL...: the schema passes every cell, and catches the usual mistakes."""

import json
import sys
from pathlib import Path

import jsonschema
import yaml

MISTAKES: list[dict[str, object]] = [
    {"geometry": {"hieght": "1 m"}},
    {"geometry": {"height": 20}},
    {"plates": {"top": {"rrr": 5}}},
    {"envelope": {"temperature": ["4 K", "5 K", "6 K"]}},
    {"format": 2},
]

schema = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
jsonschema.Draft7Validator.check_schema(schema)
validator = jsonschema.Draft7Validator(schema)
for path in sys.argv[2:]:
    cell = yaml.safe_load(Path(path).read_text(encoding="utf-8"))
    validator.validate(cell)
    for mistake in MISTAKES:
        assert not validator.is_valid({**cell, **mistake}), mistake
    del cell["wall"]
    assert not validator.is_valid(cell)
