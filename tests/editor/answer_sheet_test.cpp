#include "editor/answer_sheet.hpp"
#include "problem/reader.hpp"
#include "scene/shape_types.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

void follow(AnswerSheet& sheet, Stepper& stepper, const Editor& editor) {
    stepper.follow(editor);
    sheet.follow(editor, stepper.runs().front());
}

} // namespace

TEST_CASE("while an answer is typed the next row is not given away unless it is asked for") {
    Editor editor;
    editor.pose(read_question("bresenham-line 9,12 12,14").question);
    AnswerSheet sheet;
    Stepper stepper;
    for (const char key : std::string_view("x y d\n9 12 1\n10 13 -1\n")) {
        sheet.text += key;
        follow(sheet, stepper, editor);
        INFO(sheet.text);
        CHECK((!sheet.finding || sheet.finding->is_unfinished));
        CHECK(join(sheet.sentences, " ").find("should be") == std::string::npos);
        CHECK(sheet.marks.empty());
    }
    CHECK(sheet.steps_to_show(*stepper.trace()) == 2U);
    sheet.reveal(stepper.runs().front());
    CHECK(sheet.sentences.at(1) == "Row 3 is missing: it should be (11, 13).");

    sheet.text += "11 14 3\n";
    follow(sheet, stepper, editor);
    const TextSpan cell = sheet.finding->mismatch->span;
    CHECK(sheet.text.substr(cell.begin, cell.end - cell.begin) == "14");
}

TEST_CASE("a typed answer is checked again when the shape moves") {
    Editor editor({.shapes = {make_shape(Line{{2, 3}, {4, 5}})}});
    AnswerSheet sheet;
    Stepper stepper;
    sheet.text = "(4,5) (3,4) (2,3)";
    follow(sheet, stepper, editor);
    CHECK(sheet.finding->verdict == Finding::Verdict::other_convention);
    editor.nudge({1, 0});
    follow(sheet, stepper, editor);
    CHECK(sheet.finding->mismatch->expected_at == Vec2(3, 3));
    sheet.text = "x,y";
    follow(sheet, stepper, editor);
    CHECK_FALSE(sheet.finding);
    CHECK(sheet.sentences.at(0).starts_with("Nothing is checked yet"));
}

TEST_CASE("each problem has an answer of its own") {
    Editor editor({.shapes = {make_shape(Line{{0, 0}, {1, 1}}), make_shape(Line{{2, 3}, {4, 5}})}});
    AnswerSheet sheet;
    Stepper stepper;
    sheet.text = "(2,3) (3,4) (4,5)";
    follow(sheet, stepper, editor);
    editor.selection.select(Focus::shape, 0);
    follow(sheet, stepper, editor);
    CHECK(sheet.text.empty());
    CHECK_FALSE(sheet.finding);

    editor.selection.select(Focus::shape, 1);
    editor.pose(read_question("dda 0,0 5,2").question);
    follow(sheet, stepper, editor);
    CHECK(sheet.text.empty());
    editor.undo();
    follow(sheet, stepper, editor);
    CHECK(sheet.text == "(2,3) (3,4) (4,5)");
    CHECK(sheet.finding->verdict == Finding::Verdict::right);
}

} // namespace rasterscope
