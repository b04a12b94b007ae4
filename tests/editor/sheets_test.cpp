#include "editor/off_buffer.hpp"
#include "editor/picture.hpp"
#include "editor/problem_draft.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/lessons.hpp"
#include "scene/shape_types.hpp"
#include "support/desk.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

/// A desk with a problem bar.
struct ProblemDesk : Desk {
    void enter(const std::string& text) {
        draft.set_text(text);
        draft.pose(editor);
    }
    const std::string& text() {
        draft.follow(editor);
        return draft.text();
    }

    ProblemDraft draft;
};

std::optional<Verdict> label_of(const std::string& scene) {
    const Editor editor(parse_scene(scene));
    Picture picture;
    picture.update(editor, rgb24);
    return picture.verdicts().at(0);
}

} // namespace

TEST_CASE("a typed problem keeps its words until a handle is dragged") {
    ProblemDesk desk;
    desk.enter("DDA from (-20, 10) to (-10, 18)");
    CHECK(desk.editor.scene().frame.bounds().holds(rect_between({-20, 10}, {-10, 18})));
    CHECK(desk.text() == "DDA from (-20, 10) to (-10, 18)");
    desk.drag({-10, 18}, {40, 30});
    CHECK(desk.text() == "dda-line -20,10 40,30");
    CHECK(desk.editor.scene().frame.bounds().contains({40, 30}));
    desk.editor.undo();
    CHECK(desk.text() == "DDA from (-20, 10) to (-10, 18)");
    CHECK_FALSE(desk.editor.scene().frame.bounds().contains({40, 30}));
}

TEST_CASE("decimals that a scene cannot hold stay in the table and the text") {
    ProblemDesk desk;
    desk.enter("liang-barsky 0.4,1 9.5,1 --window 2,0,20,5");
    Stepper stepper;
    stepper.follow(desk.editor);
    CHECK(result_text(*stepper.trace(), "segments").ends_with("(2, 1) to (9.5, 1)"));
    desk.drag({0, 1}, {1, 3});
    CHECK(desk.text() == "liang-barsky 1,3 9.5,1 --window 2,0,20,5");
}

TEST_CASE("a problem too large for a buffer is shown whole") {
    ProblemDesk desk;
    desk.enter("cohen-sutherland -900000000,5 900000000,7 --window 0,0,50000,50000");
    CHECK(desk.editor.view_bounds().holds(rect_between({-900'000'000, 0}, {900'000'000, 50'000})));
    CHECK(desk.editor.scene().frame.bounds().contains({0, 6}));
    CHECK(off_buffer_notice(desk.editor).starts_with("This is too large"));
}

TEST_CASE("a problem smaller than its pixels is shown close up") {
    ProblemDesk desk;
    desk.enter("cohen-sutherland 0.25,0.5 1,0.75 --window 0.5,0.5,0.75,1");
    CHECK(desk.editor.close_view == Box{0.125, 0.375, 1.125, 1.125});
}

TEST_CASE("unsaved work is set aside for a problem and comes back with its history") {
    ProblemDesk desk;
    desk.draw(Tool::line, {1, 1}, {9, 4});
    const Scene own = desk.editor.scene();
    desk.enter("midpoint circle r=5");
    desk.editor.undo();
    CHECK(desk.editor.scene() == own);
    desk.editor.redo();
    for (int i = 0; i < 80; ++i)
        desk.enter(fmt::format("midpoint circle r={}", i));
    REQUIRE(desk.editor.unsaved_sheets().size() == 1);
    desk.editor.turn_to(desk.editor.unsaved_sheets().front()->id);
    CHECK(desk.editor.scene() == own);
    desk.editor.undo();
    CHECK(desk.editor.scene().shapes.empty());
}

TEST_CASE("a problem is never saved over the file that was open") {
    const Scratch scratch;
    ProblemDesk desk;
    desk.editor.open(scratch.write("mine.json", "{}"));
    desk.enter("dda 0,0 5,2");
    CHECK(desk.editor.path.empty());
    desk.editor.undo();
    CHECK(desk.editor.path == scratch.path("mine.json"));
}

TEST_CASE("a lesson that was merely tried holds no work and one that was added to does") {
    Desk desk;
    desk.editor.try_sample(lesson_named("bresenham-line").scene);
    desk.drag({8, 5}, {10, 2});
    REQUIRE(desk.editor.document.modified());
    CHECK(desk.editor.unsaved_sheets().empty());
    desk.draw(Tool::circle, {5, 5}, {7, 5});
    desk.editor.try_sample(lesson_named("wu-line").scene);
    CHECK(desk.editor.unsaved_sheets().size() == 1);
}

TEST_CASE("a shape's label is its clipper's result wherever the buffer is") {
    const auto scene = [](std::string_view shape, std::string_view keep = "inside") {
        return fmt::format(
            R"({{"windows": [{{"rect": [150, 150, 250, 220], "keep": "{}"}}], "shapes": [{}]}})", keep,
            shape);
    };
    const std::string_view polygon =
        R"({"type": "polygon", "points": [[100, 150], [200, 250], [300, 200], [250, 100], [150, 80]]})";
    CHECK(label_of(scene(polygon)) == Verdict::cut);
    CHECK(label_of(scene(polygon, "outside")) == Verdict::cut);
    CHECK(label_of(scene(R"({"type": "polygon", "points": [[160, 160], [170, 160], [160, 170]]})")) ==
          Verdict::accepted);
    CHECK(label_of(scene(R"({"type": "polygon", "points": [[100, 100], [190, 100], [100, 190]]})")) ==
          Verdict::rejected);
    CHECK(label_of(scene(R"({"type": "circle", "center": [150, 150], "radius": 40})")) == Verdict::cut);
    CHECK(label_of(scene(R"({"type": "ellipse", "center": [150, 150], "radius": [40, 50]})")) ==
          Verdict::cut);
    CHECK(label_of(scene(R"({"type": "gradient", "rect": [100, 100, 160, 160]})")) == Verdict::cut);
    CHECK(label_of(scene(R"({"type": "text", "text": "HH", "at": [146, 160]})", "outside")) == Verdict::cut);
}

TEST_CASE("a shape off the buffer is spoken of and can be fitted") {
    Editor editor({.shapes = {make_shape(Line{{200, -50}, {260, -20}}), make_shape(Line{{1, 1}, {5, 5}})}});
    CHECK(off_buffer_notice(editor) ==
          "1 shape lies outside the buffer, which runs from (0, 0) to (159, 119).");
    editor.nudge({-2, 0});
    CHECK(off_buffer_notice(editor).starts_with("Part of the line"));
    editor.fit_buffer();
    CHECK(off_buffer_notice(editor).empty());
    editor.undo();
    CHECK(editor.scene().frame == Frame());
    for (const LessonEntry& lesson : all_lessons())
        CHECK(lesson.id + off_buffer_notice(Editor(lesson.scene)) == lesson.id);
}

TEST_CASE("a picture opens at the depths that were chosen") {
    const Scratch scratch;
    const std::string picture = scratch.write("a.pgm", "P2 1 1 255 7");
    Editor editor;
    const Document::Settings scene = editor.document.edit();
    scene.compare = {gray(3), gray(5)};
    scene.frame.depth = gray(3);
    scene.frame.dither = Dither::ordered;
    for (int time = 0; time < 2; ++time) {
        editor.open(picture);
        CHECK(editor.scene().compare == std::vector{gray(3), gray(5)});
        CHECK(editor.scene().frame.depth == gray(3));
        CHECK(editor.scene().frame.dither == Dither::ordered);
    }
    editor.pose(read_question("dda 0,0 5,2").question);
    editor.open(picture);
    CHECK(editor.scene().frame.depth == rgb24);
}

TEST_CASE("a scene's comments are saved with it") {
    const Scratch scratch;
    const std::string path =
        scratch.write("a.json", "{ // week 3\r\n\"shapes\": [ /* two\nlines */ {\"type\": \"text\", \"at\": "
                                "[0, 0], \"text\": \"a\\\"//b\"}]}");
    Editor editor;
    for (int time = 0; time < 2; ++time) {
        editor.open(path);
        editor.save(path);
        CHECK(read_file(path) == "// week 3\n/* two\nlines */\n" + scene_text(editor.scene()));
        CHECK(editor.notice.text.ends_with("with its 2 comments at the top"));
    }
}

} // namespace rasterscope
