#include "editor/picture.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/lessons.hpp"
#include "scene/render.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

/// How many pixels differ between the two sides of a lesson's comparison.
Coord differing(std::string_view id) {
    const Editor editor(lesson_named(id).scene);
    Stepper stepper;
    stepper.follow(editor);
    std::array<Picture, 2> pictures;
    for (std::size_t side = 0; side < 2; ++side)
        pictures[side].update(editor, editor.scene().frame.depth, &stepper.runs().at(side));
    Difference difference;
    difference.update(editor, pictures[0], pictures[1]);
    return *difference.pixel_count();
}

FrameBuffer picture_of(std::string_view id, const Depth& depth = rgb24) {
    return render(lesson_named(id).scene, depth);
}

} // namespace

TEST_CASE("every algorithm has a lesson that steps through it") {
    for (const Algorithm& algorithm : catalog()) {
        CAPTURE(algorithm.id);
        Stepper stepper;
        stepper.follow(Editor(lesson_named(algorithm.id).scene));
        CHECK(std::any_of(stepper.runs().begin(), stepper.runs().end(), [&](const Run& run) {
            return run.method.algorithm == &algorithm && run.size() > 0;
        }));
    }
}

TEST_CASE("every lesson has its own title and opens cleanly and survives saving") {
    std::set<std::string> titles;
    for (const LessonEntry& entry : all_lessons()) {
        CAPTURE(entry.id);
        CHECK(titles.insert(entry.scene.lesson->title).second);
        CHECK(Editor(entry.scene).notice.text.empty());
        CHECK(parse_scene(scene_text(entry.scene)) == entry.scene);
    }
}

TEST_CASE("the surprises are in the lessons that promise them") {
    // Four rows apart, the two lines agree except at the tie.
    CHECK((picture_of("tie-direction").read({5, 3}) != 0 && picture_of("tie-direction").read({5, 6}) != 0));
    CHECK(differing("dda-drift") > 10);
    CHECK(differing("vertex-twice") == 9);
    CHECK(differing("fence-fill") == 0);
    CHECK(differing("span-fill") == 0);
    CHECK(differing("connecting-edges") == 7);
    CHECK(differing("pentagram") > 0);
    CHECK(picture_of("pentagram").read({10, 10}) == 0);
    CHECK(differing("unfilled-corner") == 12);
    CHECK(picture_of("already-filled").read({8, 3}) == 0);
    CHECK(picture_of("vanishing-boundary").read({0, 0}) == 0);
    CHECK(picture_of("vanishing-boundary", mono).read({0, 0}) == 1);
}

} // namespace rasterscope
