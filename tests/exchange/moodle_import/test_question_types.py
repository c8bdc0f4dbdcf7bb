"""Questions with options and words. The expected marks follow Moodle 5.1's rules."""

import pytest

from grader.exchange.moodle_import import read_moodle_xml
from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import kind_of
from tests.support.moodle_xml import answer, imported, question, quiz, scores, text, whole

SHUFFLED, SEVERAL = "<shuffleanswers>1</shuffleanswers>", "<single>false</single>"


def ids(loaded, step="answer"):
    """Give the id of each option and item by its words."""
    asked = loaded.model.asked[step]
    return {words.plain("en"): name for name, words in {**asked.options, **asked.items}.items()}


def view(loaded, seed, step="answer"):
    asked = loaded.model.asked[step]
    return kind_of(asked.step).view(step_context(loaded.variant(seed), asked, "en"))


def firsts(loaded, step="answer"):
    return {next(iter(view(loaded, seed, step).options_html.values())) for seed in range(30)}


def pair(item, option):
    return f"<subquestion><text>{item}</text><answer><text>{option}</text></answer></subquestion>"


def ordering(words, *parts):
    return ("ordering", "Order", *parts, *map(answer, words))


def test_one_option_earns_its_credit_and_gives_its_feedback():
    options = answer("Oil"), answer("Grease", 50, feedback="Too slow"), answer("Water", 0)
    overall = text("correctfeedback", "Your answer is correct."), text("incorrectfeedback", "No")
    loaded = whole("multichoice", "Which?", "<defaultgrade>2</defaultgrade>", *options, *overall)
    assert scores(loaded.variant(1), "Oil", "Grease", "Water") == [2, 1, 0]
    asked = loaded.model.asked["answer"]
    assert [asked.mistake_feedback[0].plain("en"), asked.say_wrong.plain("en")] == [
        "Too slow",
        "No",
    ]
    assert asked.say_right is None


@pytest.mark.parametrize("several", ["", SEVERAL])
def test_options_are_shuffled_only_if_they_were(several):
    options = answer("A"), answer("B", 0), answer("C", 0)
    assert firsts(whole("multichoice", "?", several, *options)) == {"A"}
    assert firsts(whole("multichoice", "?", several, SHUFFLED, *options)) == {"A", "B", "C"}


def test_no_id_tells_where_the_teacher_wrote_it():
    def all_ids(words):
        questions = [
            ("multichoice", "?", SHUFFLED, *map(answer, words)),
            ("multichoice", "?", SHUFFLED, SEVERAL, *map(answer, words)),
            ("matching", "?", *(pair(f"{a}?", b) for a, b in zip("ABC", words, strict=True))),
            ordering(words),
        ]
        return [ids(whole(*each)) for each in questions]

    assert all_ids("ABC") == all_ids("CAB")


def test_ticks_add_up_between_nothing_and_all():
    options = [*(answer(word, 33.33333) for word in "ABC"), answer("D", -50), answer("E", 0)]
    loaded = whole("multichoice", "?", SEVERAL, *options)
    ticks = ([ids(loaded)[word] for word in words] for words in ("ABC", "ABCE", "AB", "ABCD", "AD"))
    assert scores(loaded.variant(1), *ticks) == pytest.approx([1, 1, 2 / 3, 0.5, 0], abs=1e-6)


@pytest.mark.parametrize(("first", "second"), [("true", "false"), ("Vrai", "Faux")])
def test_true_or_false(first, second):
    loaded = whole("truefalse", "?", answer(first, 0, feedback="Think"), answer(second))
    assert scores(loaded.variant(1), "true", "false") == [0, 1]
    assert loaded.model.asked["answer"].say_wrong.plain("en") == "Think"


def test_a_short_answer_takes_the_first_that_fits_letter_for_letter():
    answers = answer("*pivot*gliss*", 50), answer("*pivot"), answer(r"é\*2", 25), answer("010", 10)
    variant = whole("shortanswer", "?", *answers, answer("*", 0, feedback="No")).variant(1)
    typed = "Un PIVOT ", "pivot glissant pivot", "pivots", "E\u0301*2", "e*2", "éx2", "010", "10"
    assert scores(variant, *typed) == [1, 0.5, 0, 0.25, 0, 0, 0.1, 0]
    assert variant.mark(variant.right_answers()).score == 1
    variant = whole("shortanswer", "?", "<usecase>1</usecase>", answer("H7"), answer("+")).variant(
        1
    )
    assert scores(variant, "H7", "h7", "+") == [1, 0, 1]


def test_each_match_earns_its_share_and_extra_answers_are_offered():
    pairs = pair("a", "X"), pair("b", "X"), pair("c", "Y"), pair("d", "Z"), pair("", "Extra")
    loaded = whole("matching", "?", *pairs)
    named = ids(loaded)
    sheets = ["X X Y Z", "X X X X", "Y Extra Y X", "Z Z Z Y"]
    matches = (
        {named[item]: named[option] for item, option in zip("abcd", each.split(), strict=True)}
        for each in sheets
    )
    assert scores(loaded.variant(1), *matches) == [1, 0.5, 0.25, 0]
    assert {view(loaded, seed).menus[0].label_html for seed in range(30)} == set("abcd")


@pytest.mark.parametrize(
    ("grading", "partly", "reversed_"),
    [
        ("ALL_OR_NOTHING", 0, 0),
        ("ABSOLUTE_POSITION", 0.4, 0.2),
        ("RELATIVE_TO_CORRECT", 0.8, 0.4),
        ("RELATIVE_NEXT_EXCLUDE_LAST", 0.25, 0),
        ("RELATIVE_NEXT_INCLUDE_LAST", 0.4, 0),
        ("RELATIVE_ONE_PREVIOUS_AND_NEXT", 0.4, 0),
        ("RELATIVE_ALL_PREVIOUS_AND_NEXT", 0.8, 0),
        ("LONGEST_ORDERED_SUBSET", 0.8, 0),
        ("LONGEST_CONTIGUOUS_SUBSET", 0.6, 0),
    ],
)
def test_an_order_is_marked_by_its_grading_type(grading, partly, reversed_):
    loaded = whole(*ordering("ABCDE", f"<gradingtype>{grading}</gradingtype>"))
    orders = ([ids(loaded)[word] for word in each] for each in ("ABCDE", "ACDBE", "EDCBA"))
    assert scores(loaded.variant(1), *orders) == [1, partly, reversed_]


def test_the_shortest_lists_become_choices():
    assert scores(whole(*ordering("AB")).variant(1), "A → B", "B → A") == [1, 0]
    assert scores(whole("matching", "?", pair("a", "X"), pair("", "Y")).variant(1), *"XY") == [1, 0]


@pytest.mark.parametrize(("kind", "tag"), [("gapselect", "selectoption"), ("ddwtos", "dragbox")])
def test_each_missing_word_is_chosen_in_its_group(kind, tag):
    groups = {"shaft": 1, "": 1, "hub": 1, "turns": 2, "slides": 2}
    words = (f"<{tag}><text>{w}</text><group>{n}</group></{tag}>" for w, n in groups.items())
    loaded = whole(kind, "The [[3]] [[4]].", *words)
    assert [set(ids(loaded, step)) for step in ("x1", "x2")] == [
        {"shaft", "hub"},
        {"turns", "slides"},
    ]
    sheets = [("hub", "turns"), ("hub", "slides"), ("shaft", "slides")]
    assert [loaded.variant(1).mark({"x1": a, "x2": b}).score for a, b in sheets] == [1, 0.5, 0]


def test_cloze_gaps_for_words_and_ticks():
    gaps = "{2:SAC:=R&amp;D~%50%r*} {:MR:=a~b~=c} {:MRS:%60%a~%-25%b~%20%c~d} {:MCS:=a~b}"
    loaded = whole("cloze", gaps)
    variant, named = loaded.variant(1), ids(loaded, "x3")
    assert scores(variant, "R&D", "r&d", "D", step="x1") == [2, 1, 0]
    ticks = "option1,option3", "option1", "option1,option2"
    assert scores(variant, *ticks, step="x2") == [1, 0.5, 0]
    ticks = ([named[word] for word in words] for words in ("acd", "a", "ab"))
    assert scores(variant, *ticks, step="x3") == [1, 0.75, 0.5]
    assert firsts(loaded, "x4") == {"a", "b"}
    assert "R&" not in loaded.model.statement.plain("en")


def test_an_essay_waits_for_the_teacher_and_hides_the_graders_notes():
    settings = "<defaultgrade>6</defaultgrade><attachments>-1</attachments>"
    loaded, remarks = imported("essay", "Why?", settings, text("graderinfo", "<p>Heat</p>x: y"))
    marked = loaded.variant(1).mark({"answer": "Because"}).steps["answer"]
    assert (marked.verdict, marked.possible) == ("pending", 6)
    assert loaded.model.steps[0].marker.takes_files
    lines = loaded.source.text.splitlines()
    assert [line for line in lines if "Heat" in line or "x: y" in line] == ["# Heat", "# x: y"]
    assert "information for graders" in remarks


@pytest.mark.parametrize(
    ("arguments", "comes", "remark"),
    [
        (("description", "Read this."), True, "confirm that they have read it"),
        (ordering("ABCDEFG"), True, "all the items, not 6"),
        (ordering("ABA"), True, "take each other’s place"),
        (("multichoice", "?", answer("A"), answer("B", -50)), True, "negative marks"),
        (("multichoice", "?", answer("A"), answer("A", 0)), True, "same text"),
        (("multichoice", "?", answer("A")), True, "single option"),
        (("multichoice", "?", SEVERAL, answer("A", 40), answer("B", 40)), True, "full marks"),
        (("truefalse", "?", answer("False"), answer("True", 0)), True, "Check the correct"),
        (("multichoice", "?", *map(answer, range(1, 52))), False, "more than 50"),
        (("multichoice", "?", SEVERAL, answer("A", 0)), False, "earns credit"),
        (("truefalse", "?"), False, "earns credit"),
        (("shortanswer", "?"), False, "earns credit"),
        (("shortanswer", "?", answer("a" * 201)), False, "200 characters"),
        (("matching", "?", pair("", "X")), False, "nothing to match"),
        (ordering("A"), False, "nothing to put in order"),
        (("gapselect", "No gap"), False, "no gap"),
        (("ddwtos", "[[2]]", "<dragbox><text>a</text></dragbox>"), False, "[[2]] names no"),
    ],
)
def test_the_report_names_each_difference_and_each_refusal(arguments, comes, remark):
    loaded, remarks = imported(*arguments)
    assert (loaded is not None, remark in remarks) == (comes, True), remarks


def test_categories_become_topics():
    def under(path):
        category = f'<question type="category"><category><text>{path}</text></category></question>'
        return category + question("shortanswer", "?", answer("a"))

    paths = "$course$/top/Default for ME2/Gears/Spur//helical", "$course$/top"
    loaded = read_moodle_xml(quiz(*map(under, paths))).questions
    assert [each.model.topics for each in loaded] == [("Spur/helical", "Gears"), ()]


def test_options_that_differ_by_their_indents_are_marked_apart():
    stairs, column = "<p>P</p><p>&nbsp;Y</p><p>&nbsp; T</p>", "<p>P</p><p>Y</p><p>T</p>"
    for right in (stairs, "<pre>P\n Y\n  T</pre>"):
        loaded = whole("multichoice", "Output?", answer(right), answer(column, 0))
        assert scores(loaded.variant(1), "option1", "option2") == [1, 0]


def test_options_that_only_look_the_same_are_reported():
    assert "same text" in imported("multichoice", "?", answer("l’axe"), answer("l'axe", 0))[1]


@pytest.mark.parametrize(
    ("numbering", "last", "first"),
    [
        ("abc", "Both a and b", "a. Oil"),
        ("ABCD", "Ni A ni B", "A. Oil"),
        ("123", "Les réponses 1, 2", "1. Oil"),
        ("iii", "(i) or (ii)", "i. Oil"),
        ("abc", "A dry film", "Oil"),
        ("none", "Both a and b", "Oil"),
    ],
)
def test_options_keep_their_labels_if_a_text_names_them(numbering, last, first):
    options = answer("Oil", 0), answer("Grease", 0), answer(last)
    loaded = whole("multichoice", "?", f"<answernumbering>{numbering}</answernumbering>", *options)
    assert ids(loaded)[first] == "option1"


@pytest.mark.parametrize(
    ("latex", "words"),
    [
        (r"\frac{F}{S}", "(F/S)"),
        (r"\frac{a+b}{2c}", "((a+b)/(2c))"),
        ("10^3", "10^3"),
        (r"\sqrt{2g}", "√(2g)"),
        ("F_1", "F1"),
    ],
)
def test_the_solution_keeps_the_shape_of_a_formula(latex, words):
    loaded = whole("multichoice", "?", answer(rf"\({latex}\)"), answer("None", 0))
    asked = loaded.model.asked["answer"]
    assert kind_of(asked.step).reference_text(step_context(loaded.variant(1), asked, "en")) == words


def test_a_french_file_asks_for_no_english():
    statements = "Quelle est la masse du volant ?", "Masse volumique ?", "What is the mass?"
    file = quiz(
        *(
            question("truefalse", each, answer("true"))
            for each in statements[:1] * 3 + statements[1:]
        )
    )
    *_, short, english = read_moodle_xml(file).sources
    assert "fr: Masse volumique" in short.text
    assert "en:" not in short.text
    assert "text: What is" in english.text


def test_a_french_question_keeps_the_english_that_it_has():
    feedback = text("correctfeedback", "{mlang en}Good{mlang}{mlang fr}Bien{mlang}")
    loaded = whole("multichoice", "Quelle est la masse ?", answer("1"), answer("2", 0), feedback)
    assert loaded.model.asked["answer"].say_right.plain("en") == "Good"


@pytest.mark.parametrize(
    ("words", "indents"),
    [
        ("P<br>&nbsp;Y<br>&nbsp; T", [0, 1, 2]),
        ("P<br>&nbsp;Y", [0, 0]),
        ('<p>if a:</p><p style="margin-left: 30px;">b()<br>c()</p><p>d()</p>', [0, 4, 4, 0]),
        ('<p>a</p><p style="padding-left: 80px;">b</p>', [0, 8]),
    ],
)
def test_lines_keep_their_indents(words, indents):
    lines = whole("truefalse", words, answer("true")).model.statement.plain("en").splitlines()
    assert [len(line) - len(line.lstrip()) for line in lines] == indents
