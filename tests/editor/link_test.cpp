#include "editor/link.hpp"
#include "editor/packed_scene.hpp"
#include "editor/problem_draft.hpp"
#include "input/limits.hpp"
#include "io/scenes/lessons.hpp"
#include "problem/description.hpp"
#include "scene/shape_types.hpp"
#include "support/testing.hpp"

namespace rasterscope {
namespace {

Link link_in(std::string_view fragment) {
    std::vector<std::string> faults;
    Link link = parse_link(fragment, faults);
    if (!faults.empty())
        fail("{}", faults.front());
    return link;
}

Scene scene_by(const Link& link) {
    Editor editor;
    open_link(editor, link_in(fragment_of(link)));
    return editor.scene();
}

} // namespace

TEST_CASE("a link to any example or lesson opens the same scene and stays short") {
    Editor editor;
    for (const Algorithm& algorithm : catalog()) {
        const std::string words = fmt::format("{} {}", algorithm.id, example_for(algorithm));
        CAPTURE(words);
        editor.pose(read_question(words).question);
        const Link link = link_to(editor, words);
        CHECK(link == Link{Link::Kind::problem, words});
        CHECK(scene_by(link) == editor.scene());
    }
    for (const LessonEntry& lesson : all_lessons()) {
        editor.try_sample(lesson.scene);
        CHECK(fragment_of(link_to(editor, "")) == "lesson=" + lesson.id);
        editor.document.edit().frame.width += 1;
        CHECK(scene_by(link_to(editor, "")) == editor.scene());
    }
}

TEST_CASE("a link follows a problem's edits and holds the scene once words cannot") {
    Editor editor;
    const std::string words = "DDA from (2, 3) to (9, 7)";
    editor.pose(read_question(words).question);
    editor.nudge({1, 0});
    CHECK(link_to(editor, words).text == "dda-line 3,3 10,7");
    editor.document.edit().compare = {mono};
    CHECK(link_to(editor, words).kind == Link::Kind::problem);
    editor.document.edit().frame.depth = gray(2);
    CHECK(scene_by(link_to(editor, words)) == editor.scene());

    // A scene would round these ends, and so give another table.
    const std::string exact = "liang-barsky 0.5,1.25 9,7 --window 2,2,6,6";
    editor.pose(read_question(exact).question);
    editor.document.edit().frame.depth = gray(2);
    CHECK(link_to(editor, "").text == exact);
}

TEST_CASE("every part of a link reads back and a plus is a space only as a form writes it") {
    const Link link{Link::Kind::problem,
                    "y = x + 1 & <b>½</b> #50%\n(2.5).",
                    View::depths,
                    2,
                    1,
                    Subject::winding,
                    StudyMode::answer,
                    4,
                    {mono, rgb24}};
    CHECK(link_in(fragment_of(link)) == link);
    CHECK(fragment_of(link).find_first_of(" <>()#.+") == std::string::npos);
    CHECK(link_in("problem=dda+1,%2B2").text == "dda 1,+2");
    CHECK(link_in("problem=dda%201,+2").text == "dda 1,+2");
}

TEST_CASE("what is wrong with a link is named and the rest of it is kept") {
    using Catch::Matchers::Contains;
    for (const auto& [fragment, fault] : {std::pair{"lesson=arc&veiw=draw", "view"},
                                          {"lesson=arc&step=-1", "step"},
                                          {"lesson=arc&step=1&step=2", "twice"},
                                          {"lesson=arc&problem=x", "second"},
                                          {"lesson=arc&view=%E", "cut short"},
                                          {"lesson=arc&view=%FF", "UTF-8"}}) {
        std::vector<std::string> faults;
        CHECK(parse_link(fragment, faults).text == "arc");
        CHECK_THAT(join(faults, ""), Contains(fault));
    }
    CHECK_THROWS_WITH(link_in(std::string(limits::link_characters + 1, 'a')), Contains("500,000"));

    for (const char* twice : {"problem=dda%25202,3%25209,7", "problem=dda%25282,3%2529%25289,7%2529"})
        CHECK_THROWS_WITH(scene_by(link_in(twice)), Contains("encoded twice"));

    const std::string packed = packed_scene(welcome_scene());
    for (std::size_t length = 0; length < packed.size(); ++length)
        CHECK_THROWS_AS(unpacked_scene(packed.substr(0, length)), Error);
    CHECK_THROWS_WITH(unpacked_scene(packed + "AAAA"), Contains("follows"));
    CHECK_THROWS_WITH(unpacked_scene("a*"), Contains("base64"));
    CHECK_THROWS_WITH(packed_scene({.shapes = std::vector(20'000, make_shape(Dot{}))}),
                      Contains("too large for a link"));
}

} // namespace rasterscope
