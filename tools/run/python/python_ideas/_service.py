"""The client of ../../service.ts, the Node process that lowers the additions.

One process serves all the modules that a program imports. It is no child of the program, so that
`os.wait()` and Ctrl-C do not meet it, and it ends with the program or after a few idle seconds.
"""

import _socket
import os
import sys

import python_ideas

from ._cache import PROTOCOL, SERVICE

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

# Options meant for the program's own use of Node could stop or slow this one.
DROPPED_VARIABLES = ("NODE_OPTIONS", "NODE_EXTRA_CA_CERTS")
# The shell leaves Node running, with the socket as its standard input and output.
IN_BACKGROUND = 'cd /; "$@" <&1 2>/dev/null &'


def _read_reply(read: "Callable[[int], bytes]") -> bytes:
    """A reply comes after its length, in four bytes."""
    data = bytearray()
    while len(data) < 4 or len(data) < 4 + int.from_bytes(data[:4], "big"):
        chunk = read(1 << 16)
        if not chunk:
            raise ConnectionError("it ended without an answer")
        data += chunk
    return bytes(data[4:])


def _environment() -> "dict[str, str]":
    return {name: value for name, value in os.environ.items() if name not in DROPPED_VARIABLES}


if sys.platform == "win32":

    class Connection:
        """A Node process, and the pipes to it."""

        def __init__(self, command: "list[str]") -> None:
            from subprocess import CREATE_NO_WINDOW, DEVNULL, PIPE, Popen

            self.process = Popen(
                command,
                stdin=PIPE,
                stdout=PIPE,
                stderr=DEVNULL,
                env=_environment(),
                creationflags=CREATE_NO_WINDOW,
            )

        def exchange(self, request: bytes) -> bytes:
            requests, replies = self.process.stdin, self.process.stdout
            assert requests and replies
            requests.write(request)
            requests.flush()
            return _read_reply(lambda size: os.read(replies.fileno(), size))

        def close(self) -> None:
            self.process.kill()

else:

    class Connection:
        """A Node process, and the socket to it."""

        def __init__(self, command: "list[str]") -> None:
            ours, theirs = _socket.socketpair()
            try:
                theirs.settimeout(None)
                shell = os.posix_spawn(
                    "/bin/sh",
                    ["sh", "-c", IN_BACKGROUND, "sh", *command],
                    _environment(),
                    file_actions=[(os.POSIX_SPAWN_DUP2, theirs.fileno(), 1)],
                    setpgroup=0,
                )
                # A socket object would warn that it was never closed.
                self.descriptor = ours.detach()
            finally:
                ours.close()
                theirs.close()
            self.owner = os.getpid()
            self.identity = os.fstat(self.descriptor)
            try:
                os.waitpid(shell, 0)
            except ChildProcessError:
                pass  # The program ignores SIGCHLD, or has collected the shell itself.

        def _is_open(self) -> bool:
            """A daemon closes all descriptors, and the number may be one of its files by now."""
            try:
                return os.path.samestat(os.fstat(self.descriptor), self.identity)
            except OSError:
                return False

        def exchange(self, request: bytes) -> bytes:
            # After a fork, parent and child would read each other's replies.
            if self.owner != os.getpid() or not self._is_open():
                raise ConnectionError("the connection is lost")
            socket = _socket.socket(fileno=self.descriptor)
            try:
                socket.settimeout(None)
                socket.sendall(request, getattr(_socket, "MSG_NOSIGNAL", 0))
                return _read_reply(socket.recv)
            finally:
                socket.detach()

        def close(self) -> None:
            if self._is_open():
                os.close(self.descriptor)


_idle: "list[Connection]" = []


def _exchange(connection: Connection, request: bytes) -> bytes:
    try:
        reply = connection.exchange(request)
    except BaseException:
        # After a KeyboardInterrupt, the next request would get this one's reply.
        connection.close()
        raise
    _idle.append(connection)
    return reply


def unavailable(path: str, cause: str) -> ImportError:
    advice = f"run `pyideas setup python` again for {sys.prefix}"
    return ImportError(f"cannot compile {path}: {cause}; {advice}", path=path)


def ask(kind: str, path: str, source: bytes) -> bytes:
    """The service's reply for `source`. The caller holds the compiler's lock."""
    body = b"\0".join([b"%d" % PROTOCOL, kind.encode(), os.fsencode(path), source])
    request = len(body).to_bytes(4, "big") + body
    if _idle:
        try:
            return _exchange(_idle.pop(), request)
        except OSError:
            pass  # It was idle for too long. Start another.
    command = [python_ideas.node, os.path.join(python_ideas.package_root, SERVICE)]
    for part in command:
        if not os.path.exists(part):
            raise unavailable(path, f"{part} has been moved or removed")
    try:
        return _exchange(Connection(command), request)
    except OSError as error:
        raise unavailable(path, f"`{' '.join(command)}` failed: {error}") from None
