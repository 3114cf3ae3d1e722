"""A submission's table, edited as the page's script does it."""

import json
import re

_ROW = re.compile(r'data-notice="(\d+)" data-stamp="([^"]*)"')


class Table:
    def __init__(self, visitor, path):
        self.visitor, self.path = visitor, path
        self.stamps = dict(_ROW.findall(visitor.get(path).body.decode()))

    def type(self, row, key, text):
        edit = {"notice": list(self.stamps)[row], "key": key, "text": text, "seen": {}}
        posted = {"table": json.dumps({"stamps": self.stamps, "edits": [edit]})}
        reply = self.visitor.post(f"{self.path}cells/", posted, **{"HX-Request": "true"})
        told = json.loads(reply.body)
        assert told["written"], told
        self.stamps |= dict(_ROW.findall(told["rows"]))
        return reply
