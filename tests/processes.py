"""The product as real processes, and a plain HTTP client for them."""

import http.client
import os
import re
import secrets
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from http.cookies import SimpleCookie
from urllib.parse import urlencode

T14 = [sys.executable, "-m", "notices"]


def environment(folder, database_url="", **more):
    inherited = {name: text for name, text in os.environ.items() if not name.startswith("DJANGO_")}
    return inherited | {"T14_DATA_DIR": str(folder), "DATABASE_URL": database_url} | more


def run(env, *arguments, **options):
    return subprocess.run([*T14, *map(str, arguments)], env=env, capture_output=True, **options)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(env, *, workers=0, port=None, command=T14, **options):
    """`t14 serve`, or gunicorn with that many workers. Yields the process and its port."""
    port = port or free_port()
    if workers:
        arguments = [sys.executable, "-m", "gunicorn", "notices.wsgi", f"--bind=127.0.0.1:{port}"]
        arguments += [f"--workers={workers}", "--threads=8", "--timeout=600", "--log-level=error"]
    else:
        arguments = [*command, "serve", "--no-browser", "--port", str(port)]
    with subprocess.Popen(arguments, env=env, stdout=subprocess.DEVNULL, **options) as process:
        try:
            _wait_until_healthy(process, port)
            yield process, port
        finally:
            process.terminate()


def _wait_until_healthy(process, port):
    for _attempt in range(1200):
        assert process.poll() is None, "the server stopped"
        try:
            if Visitor(port).get("/health/").status == 200:
                return
        except OSError:
            time.sleep(0.05)
    raise AssertionError("the server never answered")


class Visitor:
    def __init__(self, port):
        self.port = port
        self.cookies = {"t14_csrf": secrets.token_hex(16)}

    def get(self, path, **headers):
        return self._send("GET", path, None, headers)

    def post(self, path, data, **headers):
        headers["Content-Type"] = "application/x-www-form-urlencoded"
        headers["X-CSRFToken"] = self.cookies["t14_csrf"]
        return self._send("POST", path, urlencode(data, doseq=True), headers)

    def log_in(self, name, password):
        assert self.post("/login/", {"username": name, "password": password}).status == 302

    def _send(self, method, path, body, headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)
        headers["Cookie"] = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        try:
            connection.request(method, path, body, headers)
            reply = connection.getresponse()
            reply.body = reply.read()
        finally:
            connection.close()
        for header in reply.headers.get_all("Set-Cookie", []):
            self.cookies |= {name: crumb.value for name, crumb in SimpleCookie(header).items()}
        return reply


class Tab:
    """An editor tab that saves as the page's script does."""

    def __init__(self, visitor, path):
        self.visitor, self.path = visitor, path
        page = visitor.get(path).body.decode()
        self.fields = {
            name: value
            for value, name in re.findall(r'type="text" value="([^"]*)"[^>]*?name="(\w+)"', page)
        }
        self.fields |= dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', page))
        self.fields |= dict(re.findall(r'name="(\w+)" value="(\w+)" checked', page))
        selects = (
            r'name="(\w+)"[^>]*>\s*(?:<option[^>]*">[^<]*</option>)*<option value="(\w+)" selected'
        )
        self.fields |= dict(re.findall(selects, page))

        self.agencies = re.findall(r'value="(\d+)"[^>]*?name="t_op_agcy"', page)

    def type(self, **values):
        self.fields |= values | {"sequence": int(self.fields["sequence"]) + 1}
        return self.visitor.post(self.path, self.fields, **{"HX-Request": "true"})
