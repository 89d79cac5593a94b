"""Random regexes, as trees that can be written in each syntax."""
import dataclasses
from collections import namedtuple

Atom = namedtuple("Atom", "spelling members negated")
Anchor = namedtuple("Anchor", "spelling")
BackReference = namedtuple("BackReference", "number")
Group = namedtuple("Group", "number branches")
Repeat = namedtuple("Repeat", "body least most")  # most is None for no limit


@dataclasses.dataclass
class Recipe:
    """What a regex may hold."""
    letters: str = "ab"
    depth: int = 2
    pieces: int = 4
    alternatives: bool = True
    repeated_groups: bool = True
    intervals: bool = True
    back_references: bool = False
    inner_anchors: bool = False
    word_anchors: bool = False
    word_anchor_spellings: tuple = ("\\<", "\\>", "\\b", "\\B")


class Maker:
    def __init__(self, random, recipe):
        self.random = random
        self.recipe = recipe
        self.group_count = 0

    def atom(self):
        roll = self.random.random()
        members = "".join(sorted(set(self.random.choices(self.recipe.letters, k=2))))
        if roll < 0.62:
            return Atom(members[-1] if roll < 0.3 else members[0], None, False)
        if roll < 0.74:
            return Atom(".", "", True)
        return Atom("[^%s]" % members if roll < 0.84 else "[%s]" % members, members, roll < 0.84)

    def repeat(self, body):
        bounds = [(0, None)] * 4 + [(1, None), (0, 1)]
        if self.recipe.intervals:
            bounds += [(2, 2), (1, 2), (0, 2), (2, None), (1, 3)]
        return Repeat(body, *self.random.choice(bounds))

    def piece(self, depth, closed):
        recipe, roll = self.recipe, self.random.random()
        if roll < 0.06 and recipe.inner_anchors:
            return Anchor(self.random.choice("^$"))
        if 0.06 < roll < 0.14 and recipe.word_anchors:
            return Anchor(self.random.choice(recipe.word_anchor_spellings))
        if 0.14 < roll < 0.4 and recipe.back_references and closed:
            return BackReference(self.random.choice(closed))
        if roll > 0.68 and depth and self.group_count < 8:
            self.group_count += 1
            item = self.group(self.group_count, depth - 1, closed)
            if not recipe.repeated_groups:
                return item
        else:
            item = self.atom()
        return self.repeat(item) if self.random.random() < 0.42 else item

    def group(self, number, depth, closed):
        count = self.random.choice([1, 1, 1, 2, 2, 3]) if self.recipe.alternatives else 1
        branches = []
        before = list(closed)
        for _ in range(count):
            visible = list(before)
            length = self.random.randint(1, max(1, self.recipe.pieces - bool(number)))
            branches.append([self.piece(depth, visible) for _ in range(length)])
            closed.extend(visible[len(before):])
        closed.append(number)
        return Group(number, branches)


def random_regex(random, recipe):
    """The tree, and the number of its groups."""
    maker = Maker(random, recipe)
    tree = maker.group(0, recipe.depth, [])
    if random.random() < 0.2:
        tree.branches[0].insert(0, Anchor("^"))
    if random.random() < 0.2:
        tree.branches[-1].append(Anchor("$"))
    return tree, maker.group_count


def can_be_empty(node):
    if isinstance(node, Group):
        return any(all(map(can_be_empty, branch)) for branch in node.branches)
    if isinstance(node, Repeat):
        return not node.least or can_be_empty(node.body)
    return not isinstance(node, Atom)


def spell(node, syntax):
    """syntax is "ere", "bre" or "posix-bre", which has no \\+ or \\?."""
    mark = "" if syntax == "ere" else "\\"
    if isinstance(node, (Atom, Anchor)):
        return node.spelling
    if isinstance(node, BackReference):
        return "\\%d" % node.number
    if isinstance(node, Group):
        inside = (mark + "|").join("".join(spell(piece, syntax) for piece in branch)
                                   for branch in node.branches)
        return mark + "(" + inside + mark + ")" if node.number else inside
    short = {(0, None): "*"}
    if syntax != "posix-bre":
        short.update({(1, None): mark + "+", (0, 1): mark + "?"})
    bounds = str(node.least) + ("" if node.most == node.least else ",%s" % (node.most or ""))
    return spell(node.body, syntax) + short.get(node[1:], mark + "{" + bounds + mark + "}")
