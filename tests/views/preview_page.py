"""The preview, used as a browser without scripts uses it: only what the page holds is posted."""

from html.parser import HTMLParser

from django.core.files.uploadedfile import SimpleUploadedFile


class _Form(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.controls = []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if tag in ("input", "select") and "name" in attributes and attributes.get("type") != "file":
            self.controls.append(attributes | {"tag": tag})
        elif tag == "option" and self.controls and self.controls[-1]["tag"] == "select":
            select = self.controls[-1]
            if "value" not in select or "selected" in attributes:
                select["value"] = attributes["value"]

    def fields(self):
        fields = {}
        for control in self.controls:
            is_box = control.get("type") in ("checkbox", "radio")
            if not is_box or "checked" in control:
                value = control.get("value", "on" if is_box else "")
                fields.setdefault(control["name"], []).append(value)
        return fields


class Preview:
    def __init__(self, client, content, url="/check/", **data):
        self.client, self.url = client, url
        self._show(client.post(url, {"file": file(content), **data}))

    def _show(self, reply):
        self.reply, self.text, self.context = reply, reply.text, reply.context
        self.form = _Form(reply.text)

    def post(self, changes):
        """Each change is made in the first control of its name; None unticks."""
        fields = self.form.fields()
        for name, value in changes.items():
            if value is None:
                del fields[name]
            else:
                fields[name] = value if type(value) is list else [value, *fields.get(name, [])[1:]]
        return self.client.post(self.url, fields)

    def choose(self, changes):
        self._show(self.post(changes))
        return self

    def column(self, key):
        table = self.context["table"]
        position = [heading.key for heading in table.headings].index(key)
        return [row.cells[position].text for row in table.rows]


def file(content, name="list.csv"):
    return SimpleUploadedFile(name, content)
