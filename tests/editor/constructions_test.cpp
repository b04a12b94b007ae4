#include "editor/construction_handles.hpp"
#include "editor/step_motion.hpp"
#include "io/scene_file.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "support/desk.hpp"
#include "support/testing.hpp"
#include "support/traced.hpp"

namespace rasterscope {
namespace {

struct PosedDesk : Desk {
    explicit PosedDesk(std::string_view problem) { editor.pose(read_question(problem).question); }

    std::string problem() const {
        return spelling_of(question_of({editor.scene(), editor.scene().shapes.back(), 0, Subject::drawing}));
    }
};

} // namespace

TEST_CASE("control points and tangents drag and a curve moves without its tangents changing") {
    PosedDesk desk("hermite-curve 0,0 20,0 --tangents '0,12 9,0'");
    desk.drag({29, 0}, {26, -5});
    desk.drag({0, 0}, {1, 2});
    CHECK(desk.problem() == "hermite-curve 1,2 20,0 --tangents '0,12 6,-5'");
    desk.editor.nudge({1, 0});
    CHECK(desk.problem() == "hermite-curve 2,2 21,0 --tangents '0,12 6,-5'");
}

TEST_CASE("a double click adds a control point or takes one away unless too few would be left") {
    PosedDesk desk("b-spline 0,0 0,20 20,20 --degree 2");
    desk.gestures.double_click({{10, 20}});
    CHECK(desk.problem() == "b-spline 0,0 0,20 10,20 20,20 --degree 2");
    desk.gestures.double_click({{0, 20}});
    desk.gestures.double_click({{10, 20}});
    CHECK(desk.problem() == "b-spline 0,0 10,20 20,20 --degree 2");
    CHECK(with_words(desk.editor.notice.text, "at least 3") == "at least 3");
}

TEST_CASE("a drag turns a solid and with Shift moves it") {
    PosedDesk desk("shading sphere --shading phong --size 45 --turn 0,0");
    desk.drag({10, 10}, {25, 5});
    CHECK(desk.problem() == "shading sphere --shading phong --size 45 --turn 30,10");
    desk.drag({10, 10}, {20, 10}, true);
    CHECK(desk.problem() == "shading sphere --shading phong --size 45 --at 10,0 --turn 30,10");
    CHECK(with_step_moved("scale 2; rotate 90; reflect origin", 0, 2) ==
          "rotate 90; reflect origin; scale 2");
}

TEST_CASE("stepping on to a rotation plays the figure's way along its arc") {
    const PosedDesk desk("transform 10,0 --do 'rotate 90'");
    Stepper stepper;
    stepper.follow(desk.editor);
    StepMotion motion;
    CHECK(motion.follow(stepper, Show(), 0) == nullptr);
    stepper.forward();
    motion.follow(stepper, Show(), 1);
    const Marks* halfway = motion.follow(stepper, Show(), 1.25);
    REQUIRE(halfway != nullptr);
    CHECK(glm::distance(std::get<Mark::Dot>(halfway->back().form).at, Vec2(std::sqrt(50))) < 1e-8);
    CHECK(motion.follow(stepper, Show(), 2) == nullptr);
    CHECK_FALSE(motion.is_under_way());
}

TEST_CASE("every recipe can be inserted and saved and is drawn as its trace says") {
    for (const ListedRecipe& listed : all_recipes()) {
        CAPTURE(listed.recipe.id);
        Editor editor(Scene{.frame = {400, 200}});
        editor.insert(listed.recipe);
        const Scene& scene = editor.scene();
        CHECK(parse_scene(scene_text(scene)) == scene);
        const FrameBuffer whole = render(scene, rgb24);
        CHECK_FALSE(lit_pixels(whole).empty());
        if (const Trace trace = trace_shape(scene, scene.shapes[0], 0); trace.draws) {
            Renderer stepped(scene, rgb24);
            stepped.replay(scene.shapes[0], trace, trace.size());
            CHECK(stepped.buffer() == whole);
        }

        // A viewport of the window's own size shows the same pixels again.
        Scene mapped = scene;
        mapped.frame.width = 800;
        mapped.windows = {{.shape = Box{0, 0, 399, 199}, .mapping = ViewMapping{{400, 0, 799, 199}}}};
        CHECK(lit_pixels(render(mapped, rgb24)).size() == 2 * lit_pixels(whole).size());
    }
}

TEST_CASE("a scene in format 2 opens whole and saves as the same bytes") {
    const std::string bytes = read_file(PROJECT_PATH "/tests/io/format_2.json");
    const Scene scene = parse_scene(bytes);
    CHECK(scene.shapes.at(0).as<Construction>()->text("do") == "rotate 45 about 2,1; reflect y=x");
    CHECK(scene_text(scene) == bytes);
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"type": "koch-curve", "points": [[0, 0], [9, 0]]}]})"),
                  "\"order\" is missing");
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"type": "b-spline", "points": [[0, 0], [9, 0]]}]})"),
                  "shapes[0]: a B-spline");
    CHECK_REFUSED(parse_scene(R"({"shapes": [{"type": "shading", "rotate": 5}]})"), "unknown key");
}

} // namespace rasterscope
