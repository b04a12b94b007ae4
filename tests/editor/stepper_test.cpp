#include "editor/camera.hpp"
#include "editor/picture.hpp"
#include "embedded/embedded.hpp"
#include "io/scene_file.hpp"
#include "io/scenes/lessons.hpp"
#include "scene/pixel_history.hpp"
#include "scene/render.hpp"
#include "support/shapes.hpp"

namespace rasterscope {

TEST_CASE("pixels appear and go as the steps do") {
    Editor editor({.shapes = {shape_of(Line{{0, 0}, {4, 2}}, "bresenham-line")}});
    Stepper stepper;
    Picture picture;
    const auto shown = [&] {
        stepper.follow(editor);
        picture.update(editor, mono, stepper.runs().data(), stepper.position());
        return lit_pixels(picture.shown().buffer());
    };
    CHECK(shown().size() == 5);
    stepper.forward();
    stepper.forward();
    CHECK(shown() == PixelSet{{0, 0}, {1, 1}});
    CHECK(stepper.runs()[0].explanation(stepper.position(), Show())->sentence ==
          "d = -4 is below 0, so y stays: (2, 1).");
    stepper.back();
    CHECK(shown() == PixelSet{{0, 0}});

    stepper.toggle_playing();
    stepper.advance(0.7);
    CHECK(stepper.position() == 3U);
    stepper.advance(10);
    CHECK_FALSE(stepper.playing());

    editor.replace(0, shape_of(Line{{0, 0}, {0, 1}}, "bresenham-line"));
    CHECK(shown() == PixelSet{{0, 0}, {0, 1}});
    CHECK(stepper.position() == 2U);
}

TEST_CASE("the last step of each shape is the shape as it is drawn") {
    for (const std::string& text : {std::string(embedded_file("assets/welcome.json")),
                                    read_file(PROJECT_PATH "/tests/io/format_1.json")})
        for (Scene scene = parse_scene(text); !scene.shapes.empty(); scene.shapes.pop_back()) {
            Editor editor(scene);
            editor.selection = {scene.shapes.size() - 1};
            Stepper stepper;
            stepper.follow(editor);
            stepper.go_to(stepper.size());
            Picture picture;
            picture.update(editor, scene.frame.depth, stepper.runs().data(), stepper.position());
            REQUIRE(picture.base() != nullptr);
            CHECK(picture.shown().buffer() == render(scene, scene.frame.depth));
        }
}

TEST_CASE("selecting a window turns to its clipper and a huge shape says why it has no table") {
    Editor editor(
        {.windows = {{Box{0, 0, 5, 5}}}, .shapes = {shape_of(Line{{0, 0}, {900'000'000, 2}}, "dda-line")}});
    Stepper stepper;
    stepper.follow(editor);
    CHECK(stepper.runs()[0].method.algorithm->id == "cohen-sutherland");
    editor.selection.subject = Subject::drawing;
    stepper.follow(editor);
    CHECK(stepper.trace() == nullptr);
    CHECK(with_words(stepper.runs()[0].refusal, "10,000,000") == "10,000,000");
}

TEST_CASE("a picture is drawn again only when the scene changes") {
    Editor editor;
    Picture picture;
    picture.update(editor, mono);
    const std::uint64_t first = picture.shown().version();
    picture.update(editor, mono);
    CHECK(picture.shown().version() == first);
    editor.add(ClipWindow{});
    picture.update(editor, mono);
    CHECK(picture.shown().version() != first);
}

TEST_CASE("zooming keeps the place under the cursor whichever way y runs") {
    for (const YAxis y_axis : {YAxis::up, YAxis::down}) {
        Viewport view{{}, {100, 50}, {400, 300}, y_axis};
        view.camera = view.fitting(rect_between({-4, 0}, {35, 29}), 0);
        CHECK(pixel_at(view.to_scene({101, 51})) == Point{-4, y_axis == YAxis::up ? 29 : 0});
        const Vec2 before = view.to_scene({130, 290});
        view.camera = view.zoomed(1.25, {130, 290});
        CHECK(view.camera.zoom == 13);
        CHECK(glm::distance(view.to_scene({130, 290}), before) < 1e-9);
    }
}

TEST_CASE("a comparison steps both runs together and finds the pixels that differ") {
    Editor editor({.shapes = {shape_of(Line{{4, 2}, {0, 0}}, "bresenham-line")}});
    editor.selection.compare(suggested_rivals(*editor.selected_shape()).at(0).rival);
    Stepper stepper;
    stepper.follow(editor);
    REQUIRE(stepper.runs().at(1).method.algorithm->id == "dda-line");
    std::array<Picture, 2> pictures;
    Difference difference;
    const auto differing = [&] {
        for (std::size_t side = 0; side < 2; ++side)
            pictures[side].update(editor, mono, &stepper.runs()[side], stepper.position());
        difference.update(editor, pictures[0], pictures[1]);
        return *difference.pixel_count();
    };
    // The DDA rounds both halves up, and Bresenham takes them towards the end.
    CHECK(differing() == 4);
    stepper.go_to(2);
    CHECK(differing() == 2);
    CHECK(difference.spans() == std::vector{rect_between({3, 1}, {3, 1}), rect_between({3, 2}, {3, 2})});
    CHECK_FALSE(editor.document.modified());
}

TEST_CASE("a comparison runs to the end of the longer run") {
    Editor editor(lesson_named("diagonal-leak").scene);
    Stepper stepper;
    stepper.follow(editor);
    stepper.go_to(1000);
    CHECK(stepper.position() == 105U);
    CHECK(stepper.runs().at(0).current(stepper.position()) == 24U);

    editor.selection.select(Focus::shape, 0);
    CHECK(editor.selection.rival_in(editor.scene()) == nullptr);
    editor.selection.select(Focus::shape, 1);
    CHECK(editor.selection.rival_in(editor.scene()) != nullptr);
}

TEST_CASE("a pixel's history names its writers and leads to the step") {
    Shape square = shape_of(polygon_of("2,0 8,0 8,6 2,6"), "scanline-fill");
    square.color = {9, 9, 9};
    Editor editor({.windows = {{Box{0, 0, 4, 9}}},
                   .shapes = {shape_of(Line{{0, 3}, {9, 3}}, "dda-line"), shape_of(Dot{{0, 0}}, "set-pixel"),
                              square, square}});
    CHECK(pixel_history(editor.scene(), {4, 3}) ==
          std::vector<PixelWrite>{{0, 0xffffff}, {2, 0x090909}, {3, 0x090909}});
    CHECK(pixel_history(editor.scene(), {5, 3}).empty());
    Stepper stepper;
    stepper.go_to_write(editor, 0, {4, 3});
    CHECK(stepper.position() == 5U);
    stepper.go_to_write(editor, 2, {4, 3});
    CHECK(stepper.position() == 4U);
    CHECK(editor.selection.focused_shape() == 2U);
}

} // namespace rasterscope
