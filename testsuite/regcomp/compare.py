"""Our regcomp beside musl's, through driver.c. testsuite/checks/regcomp.sh builds the two."""
import os

import posix_matcher
from harness import BUILD, UTF8, case, expect, needs, rounds, run, run_cases
from regexes import Recipe, random_regex, spell

SYNTAX_ERROR = "error"
NO_SPACE = "error 12 out of memory or steps"


def ask(program, questions, **options):
    """Each question is flags, a pattern and a text. A leak is a failure."""
    data = "".join("\t".join(question) + "\n" for question in questions).encode()
    result = run([os.path.join(BUILD, program)], data, timeout=100,
                 env={"ASAN_OPTIONS": "exitcode=99"}, **options)
    expect(result.status, 0, result.err.decode())
    answers = result.out.decode().splitlines()
    expect(len(answers), len(questions))
    return answers


def both(questions, **options):
    """The two word their errors differently."""
    def plain(answer):
        return SYNTAX_ERROR if answer.startswith("error") and answer != NO_SPACE else answer
    return zip(questions, map(plain, ask("ours", questions, **options)),
               map(plain, ask("musl", questions, **options)))


def agree(questions, **options):
    differences = [row for row in both(questions, **options) if row[1] != row[2]]
    expect(differences, [], "each is a question, our answer and musl's")


def some_of(random, letters):
    return "".join(letter for letter in letters if random.random() < 0.35)


def text_of(random, letters):
    return "".join(random.choices(letters, k=random.randint(0, 9)))


def expect_as_posix(tree, group_count, question, answer):
    text, found = question[2], posix_matcher.search(tree, question[2])
    spans = [tuple(map(int, span.split(","))) for span in answer.split()[1:]]
    expect(answer.split()[0], str(group_count), question)
    expect(spans[:1], [found[:2]] if found else [], question)
    for number, (start, end) in enumerate(spans):
        captured = None if (start, end) == (-1, -1) else text[start:end]
        expect(captured, found[2].get(number), question, number)


@case
def random_regexes():
    """Where the two differ, the plain matcher decides. sed(1) lists what musl gets wrong."""
    trees, questions = [], []
    for random in rounds("regexes", 1000):
        syntax = random.choice(["ere", "bre"])
        recipe = Recipe(inner_anchors=syntax == "ere", word_anchors=True)
        tree, group_count = random_regex(random, recipe)
        flags = "E" if syntax == "ere" else ""
        for _ in range(3):
            trees.append((tree, group_count))
            questions.append((flags, spell(tree, syntax), text_of(random, "aab ")))
    disputed = [(*tree, question, ours)
                for tree, (question, ours, musl) in zip(trees, both(questions)) if ours != musl]
    expect(len(disputed) < len(questions) / 5, True, len(disputed))
    for dispute in disputed:
        expect_as_posix(*dispute)


@case
def random_back_references():
    """musl can take minutes over these, so the plain matcher judges them all."""
    trees, questions = [], []
    for random in rounds("references", 200):
        trees.append(random_regex(random, Recipe(back_references=True)))
        questions.append(("", spell(trees[-1][0], "bre"), text_of(random, "aab")))
    for tree, question, answer in zip(trees, questions, ask("ours", questions)):
        expect_as_posix(*tree, question, answer)


@case
def random_flags():
    """These regexes are simple enough for musl to be right."""
    recipe = Recipe(letters="aB", depth=0, pieces=3, intervals=False, alternatives=False)
    questions = []
    for random in rounds("flags", 4000):
        flags = some_of(random, "EINS^$")
        pattern = spell(random_regex(random, recipe)[0], "ere" if "E" in flags else "bre")
        questions.append((flags, pattern, text_of(random, "aAbB~")))
    agree(questions)


@case
def odd_syntax():
    patterns = r"""
        * *a +a ?a {1}a { a{ a{1 a{,2} a{,} a{} a{1,2,3} a{2,1} a{256} a{255} a** a+* (*a) a|*b ^*
        ^*a (^*a) ) a) ( () (|a) a| \1 (a)\1 \(a\)\2 \0 \) \( \{1\} a\{1 a\{,2\} a\} \(*a\)
        \(\{1\}a\) a\|*b \+ ^\+ \(\+\) \? a\|\{1\} ^\{1\} \<* a\<* a\b\{2\} \(^a\) a\|^b \(a$\)
        a$\|b a$\) ^^a a$$ [[:<:]]a [[:foo:]] [:alpha:] [a-c-e] [c-a] [[:alpha:]-z] [a-[:alpha:]]
        [a [[:alpha:] [] []] [^]] [--a] [a--] [%--a] \ \` \' \y \V{a} \x61 \x{61} \x{61 \Q \n \t
        \w\W \s \S \d\D [\w] $* ^{2}
    """.split() + [""]
    agree([(flags, pattern, text) for pattern in patterns for flags in ("", "E", "EN")
           for text in ("*a+a?{1}a)1`y", "a1 '~Q:")])


@case
def groups_that_took_no_part():
    agree([("E", pattern, "xb") for pattern in ("(a)?b", "(a)*b", "(a)|(b)", "(a*)b", "x()b")])


@case
def groups_beyond_the_ninth():
    """They are counted and have to match, but capture nothing."""
    spans = " ".join("%d,%d" % (at, at + 1) for at in range(9))
    expect(ask("ours", [("E", "(.)" * 11, "a" * 12)]), ["11 0,11 " + spans + " -1,-1" * 3])


@case
def characters_follow_the_locale():
    needs("FEATURE_UTF8")
    for locale in ("C", UTF8):
        agree([("E", "^(.)[^a]", "éñ"), ("E", "é+", "éé"), ("E", "é.{3}$|b", "é" * 90)],
              locale=locale)


@case
def long_texts():
    """A text that the first try gives up on, and texts that are searched a part at a time."""
    patterns = ["[ab]*a[ab]*c", ",+", "b+$", "^b", "b\\>", "\\<b", "a.b", ".$", "x*", "[^a]+",
                ".*,", "$", "(a|b)+,", "c{40}", ",(b ?)*~?$"]
    questions = []
    for random in rounds("long", 600):
        text = "".join(random.choice("ab,c ~") * random.choice([1, 2, 30, 61]) for _ in range(12))
        questions.append(("E" + some_of(random, "N^$"), random.choice(patterns), text))
    agree(questions)
    agree([("", r"\(b,*\)\1a*", "c" * 120 + ("b" + "," * 30) * 2 + "a" * 9)])


@case
def errors_name_their_cause():
    answers = ask("ours", [("E", "[a-c](", ""), ("E", "((a{255}){255}){255}", "")])
    expect([answer.split(":")[0] for answer in answers],
           ["error 2 unmatched ( in regex", "error 2 regex too big"])


@case
def lack_of_memory():
    """Each allocation fails in turn. The next question gets its right answer all the same."""
    question = ("EI^", "^x|([ab]*)a[ab]*(c|k)", "ab" * 200 + " ac")
    right = ask("musl", [question])[0]
    questions = []
    for count in range(1, 150):
        questions += [(str(count) + question[0], *question[1:]), question]
    answers = ask("ours", questions)
    expect(set(answers[1::2]), {right})
    expect((answers[0], set(answers[::2]), answers[-2]), (NO_SPACE, {NO_SPACE, right}, right))


@case
def limit_on_steps():
    runaway = ("", r"\(a*\)" * 6 + r"b\6\5\4\3\2\1c", "a" * 200 + "b" + "a" * 201 + "c")
    expect(ask("ours", [runaway, ("", "a", "ba")]), [NO_SPACE, "0 1,2 -1,-1"])


run_cases()
