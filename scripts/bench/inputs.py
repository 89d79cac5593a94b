"""The benchmark's inputs: some made from a seed, and some from text that any Debian machine has."""
import glob
import itertools
import os
from random import Random
from typing import Callable, Iterator

SIZE = 16 << 20
WORDS = ("link up down port lease renew client station associated radio channel route default "
         "gateway address timeout request reply signal state changed interface bridge query "
         "forwarded cached session opened closed packet dropped accepted from for the").split()
DAEMONS = "dnsmasq hostapd netifd dropbear kernel odhcpd pppd uhttpd crond procd ntpd".split()
KEYS = "hostname proto ipaddr netmask gateway dns mtu enabled name input output forward".split()
RUSSIAN = ("связь порт аренда клиент станция канал маршрут шлюз адрес запрос ответ сигнал "
           "состояние мост сеанс открыт закрыт пакет принят отброшен сеть и в на для из").split()
TO_GREEK = str.maketrans("abcdefghijklmnopqrstuvwxyz", "αβψδεφγηιξκλμνοπάρστθωςχυζ")
ALPHABETS = ["abcdefghijklmnopqrstuvwxyzéü", "абвгдежзиклмнопрстуя", "αβγδεζηθικλμνξοπρστ",
             "אבגדהוזחטיכלמנסעפקרשת", "日本語文字列処理速度測定"]


def address(random: Random) -> str:
    return "192.168.%d.%d" % (random.randrange(8), random.randrange(256))


def log_line(random: Random) -> str:
    level = "ERROR" if random.random() < 0.01 else random.choice(["info", "notice", "debug"])
    return "Mar %2d %02d:%02d:%02d router daemon.%s %s[%d]: %s %s %s\n" % (
        random.randint(1, 31), random.randrange(24), random.randrange(60), random.randrange(60),
        level, random.choice(DAEMONS), random.randrange(100, 32768),
        " ".join(random.choices(WORDS, k=4)), address(random), " ".join(random.choices(WORDS, k=2)))


def conf_line(random: Random) -> str:
    roll = random.random()
    if roll < 0.05:
        return "[zone%d]\n" % random.randrange(100)
    if roll < 0.3:
        return "\n" if roll < 0.15 else "# %s\n" % " ".join(random.choices(WORDS, k=4))
    return "%s%s = %s%s\n" % (random.choice(["", "  ", "\t"]), random.choice(KEYS),
                              random.choice([random.choice(WORDS), address(random)]),
                              random.choice(["", "", "", "  ", " # note"]))


def host_name(random: Random) -> str:
    return "%s%d.%s.%s" % (random.choice(WORDS), random.randrange(1000), random.choice(WORDS),
                           random.choice(["com", "net", "org"]))


def json_line(random: Random) -> str:
    """About 256 KB."""
    return "[%s]\n" % ",".join('{"id":%d,"name":"%s","up":true}' % (number, host_name(random))
                               for number in range(5400))


def hosts_line(random: Random) -> str:
    name = host_name(random)
    start = random.choices(["0.0.0.0 ", "127.0.0.1\t", "# "], [70, 25, 5])[0]
    return start + name + random.choice(["\n", "\r\n"])


def utf8_line(random: Random) -> str:
    return " ".join("".join(random.choices(random.choice(ALPHABETS), k=random.randint(2, 8)))
                    for _ in range(random.randint(3, 10))) + "\n"


def prose_line(random: Random) -> str:
    words = " ".join(random.choices(WORDS, k=random.randint(6, 14)))
    return words.capitalize() + random.choices(["", ".", ",", ";"], [70, 15, 13, 2])[0] + "\n"


def russian_line(random: Random) -> str:
    rare = ["сигнализация"] if random.random() < 0.01 else []
    return " ".join(random.choices(RUSSIAN, k=random.randint(6, 12)) + rare) + "\n"


def csv_line(random: Random) -> str:
    return '%d,%s,"%s",%s,,%s@%s.org\n' % (
        random.randrange(10 ** 7), random.choice(KEYS), ", ".join(random.choices(WORDS, k=2)),
        address(random), *random.choices(WORDS, k=2))


def long_line(random: Random, sentences: int = 60) -> str:
    """Fifteen sentences are about 1 KB."""
    return " ".join(prose_line(random).rstrip() for _ in range(sentences)) + "\n"


def process_line(random: Random) -> str:
    """As ps prints it, in wide columns."""
    return "%8d %-16s %10d %-8s %-40s\n" % (
        random.randrange(32768), random.choice(["root", "nobody", "network"]),
        random.randrange(9000), random.choices("SRZ", [90, 9, 1])[0], random.choice(DAEMONS))


def table_line() -> bytes:
    """Sixty keys, then a table of 600 entries that has none of them."""
    keys = "".join("k%d," % number for number in range(1, 61))
    entries = "".join("|n%d=1" % number for number in range(1, 601))
    return ("%s#%s\n" % (keys, entries)).encode()


def prose(size: int) -> bytes:
    """Lines of prose, cut off at `size` bytes."""
    text = bytearray()
    lines = seeded(prose_line)
    while len(text) < size:
        text += next(lines)
    return bytes(text[:size])


def seeded(make_line: Callable[[Random], str]) -> Iterator[bytes]:
    random = Random(1)
    while True:
        yield make_line(random).encode()


def latin1_lines() -> Iterator[bytes]:
    """Prose with bytes that are stray in UTF-8."""
    return (line.replace(b"ease", b"\xe9ase") for line in seeded(prose_line))


def joined(lines: Iterator[bytes], count: int) -> Iterator[bytes]:
    while True:
        yield b" ".join(line.rstrip() for line in itertools.islice(lines, count)) + b"\n"


def lines_of(pattern: str) -> Iterator[bytes]:
    """The valid UTF-8 of the files, again and again."""
    for path in itertools.cycle(sorted(glob.glob(pattern))):
        with open(path, "rb") as file:
            yield from file.read().decode(errors="ignore").encode().splitlines(keepends=True)


SOURCES: dict[str, Callable[[], Iterator[bytes]]] = {
    "log": lambda: seeded(log_line),
    "conf": lambda: seeded(conf_line),
    "hosts": lambda: seeded(hosts_line),
    "names": lambda: seeded(lambda random: host_name(random) + "\n"),
    "blocked": lambda: seeded(lambda random: "0.0.0.0 %s\n" % host_name(random)),
    "json": lambda: seeded(json_line),
    "utf8": lambda: seeded(utf8_line),
    "prose": lambda: seeded(prose_line),
    "russian": lambda: seeded(russian_line),
    "greek": lambda: seeded(lambda random: prose_line(random).lower().translate(TO_GREEK)),
    "latin1": latin1_lines,
    "csv": lambda: seeded(csv_line),
    "processes": lambda: seeded(process_line),
    "zeros": lambda: itertools.repeat(b"0" * 79 + b"\n"),
    "open-tags": lambda: itertools.repeat(b"<p>x <b>y</b> " * 500 + b"\n"),
    "long": lambda: seeded(long_line),
    "line-8k": lambda: seeded(lambda random: long_line(random, 120)),
    "line-32k": lambda: seeded(lambda random: long_line(random, 480)),
    "prose-600k": lambda: joined(seeded(prose_line), 8800),
    "utf8-300k": lambda: joined(seeded(utf8_line), 4400),
    "latin1-600k": lambda: joined(latin1_lines(), 8800),
    "hello-600k": lambda: itertools.repeat(b"hello world " * 50_000 + b"\n"),
    "runs-320k": lambda: itertools.repeat(b"aaaaaaa " * 40_000 + b"\n"),
    "numbers": lambda: (b"%d\n" % number for number in itertools.count(1)),
    "numbers-in-line": lambda: (b"%d " % number for number in itertools.count(1)),
    "table": lambda: itertools.repeat(table_line()),
    "quoted-100k": lambda: itertools.repeat(b'"%s"\n' % prose(100_000).replace(b"\n", b" ")),
    "letter-3k": lambda: itertools.repeat(b"a" * 3000 + b"\n"),
    "letter-20k": lambda: itertools.repeat(b"a" * 20_000 + b"\n"),
    "letter-1500k": lambda: itertools.repeat(b"a" * 1_500_000 + b"\n"),
    "greetings": lambda: itertools.repeat(b"hello world "),
    "letter-runs": lambda: itertools.repeat(b"aaaaaaa "),
    "lines-4m": lambda: itertools.repeat((b"a" * 999 + b"\n") * 4000),
    "element-1m": lambda: itertools.repeat(b"<body>%s</body>\n" % prose(1_000_000)),
    "36-bytes": lambda: itertools.repeat(b"console=ttyS0 root=/dev/sda1 splash\n"),
    "headers": lambda: lines_of("/usr/include/linux/*.h"),
    "packages": lambda: lines_of("/var/lib/dpkg/status"),
}


def input_path(directory: str, name: str, size: int = SIZE) -> str:
    """NAME is `size` bytes of a source, and NAME:N at most N lines. It is made on first use."""
    source, _, line_count = name.partition(":")
    path = os.path.join(directory, name)
    if not os.path.exists(path):
        data = bytearray()
        for line in itertools.islice(SOURCES[source](), int(line_count) if line_count else None):
            data += line
            if len(data) >= size:
                break
        os.makedirs(directory, exist_ok=True)
        with open(path, "wb") as file:
            file.write(data)
    return path
