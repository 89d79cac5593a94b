"""POSIX matching, as slowly and as plainly as it can be said.

Each generator gives every way for its part of the regex to span text[start:end], as a dict of
groups, best first: each part from left to right is as long as it can be.
"""
from regexes import Anchor, Atom, BackReference, Group, Repeat

known = {}


def remembered(generator):
    """Work each question out once, and list each answer once."""
    def answers(part, done, text, start, end, groups):
        key = (generator, id(part), done, text, start, end, *groups.items())
        if key not in known:
            found = generator(part, done, text, start, end, groups)
            known[key] = list({tuple(way.items()): way for way in found}.values())
        return known[key]
    return answers


def anchor_holds(spelling, text, at):
    before, after = text[max(at - 1, 0):at].isalnum(), text[at:at + 1].isalnum()
    return {"^": at == 0, "$": at == len(text), "\\<": after and not before,
            "\\>": before and not after, "\\b": before != after, "\\B": before == after}[spelling]


def numbers_in(node):
    if isinstance(node, Repeat):
        return numbers_in(node.body)
    if not isinstance(node, Group):
        return set()
    return {node.number}.union(*(numbers_in(piece) for way in node.branches for piece in way))


@remembered
def series(pieces, done, text, start, end, groups):
    if done == len(pieces):
        if start == end:
            yield groups
        return
    for middle in range(end, start - 1, -1):
        for found in ways(pieces[done], text, start, middle, groups):
            yield from series(pieces, done + 1, text, middle, end, found)


@remembered
def iterations(repeat, done, text, start, end, groups):
    """Only the last iteration captures. An empty one beats none, but loses to any other."""
    inside = numbers_in(repeat) if groups else ()
    fresh = {number: span for number, span in groups.items() if number not in inside}
    may_stop, may_go_on = done >= repeat.least, done != repeat.most
    if start == end and may_stop:
        if done:
            yield groups
        if may_go_on:
            yield from ways(repeat.body, text, start, end, fresh)
        if not done:
            yield groups
    elif may_go_on:
        for middle in range(end, start - 1 + may_stop, -1):
            for found in ways(repeat.body, text, start, middle, fresh):
                yield from iterations(repeat, done + 1, text, middle, end, found)


def ways(node, text, start, end, groups):
    piece = text[start:end]
    if isinstance(node, Atom):
        members = node.spelling if node.members is None else node.members
        if len(piece) == 1 and (piece in members) != node.negated:
            yield groups
    elif isinstance(node, Anchor):
        if not piece and anchor_holds(node.spelling, text, start):
            yield groups
    elif isinstance(node, BackReference):
        if groups.get(node.number) == piece:
            yield groups
    elif isinstance(node, Group):
        for branch in node.branches:
            for found in series(branch, 0, text, start, end, groups):
                yield {**found, node.number: piece}
    else:
        yield from iterations(node, 0, text, start, end, groups)


def search(tree, text):
    """The start, the end and the groups of the leftmost, longest match; or None."""
    known.clear()
    for start in range(len(text) + 1):
        for end in range(len(text), start - 1, -1):
            for groups in ways(tree, text, start, end, {}):
                return start, end, groups
    return None
