#include "check/class_marks.hpp"
#include "cli/commands.hpp"
#include "cli/problem_input.hpp"
#include "editor/link.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"
#include "input/unicode.hpp"
#include "io/image_file.hpp"

#include "io/scenes/lessons.hpp"
#include "ui/shell/application.hpp"

namespace rasterscope {
namespace {

Point parse_size(const std::string& text) {
    const std::size_t cross = lower_case(text).find('x');
    if (cross == std::string::npos)
        fail("{} should be a width and a height, such as 1280x720", in_quotes(text));
    return {checked_whole(parse_number(text.substr(0, cross)), 320, limits::buffer_side),
            checked_whole(parse_number(text.substr(cross + 1)), 200, limits::buffer_side)};
}

Launch read_launch(const Arguments& arguments, std::ostream& errors) {
    if (arguments.operands.size() > 1)
        fail("the window opens one file, and was given {}", arguments.operands.size());
    const std::array sources{!arguments.operands.empty(), arguments.has("lesson"), arguments.has("problem")};
    if (std::count(sources.begin(), sources.end(), true) > 1)
        fail("give a file, --lesson or --problem, and only one of them");
    Launch launch = read_window_flags(arguments);
    launch.answer = arguments.get("answer", [](const std::string& path) { return read_answer_file(path); });
    launch.presents = arguments.has("present");
    launch.worked = arguments.has("worked");
    if (launch.answer && (launch.worked || launch.presents))
        fail("--answer opens the Check tab, so it cannot go with --worked or --present");
    if (!arguments.operands.empty()) {
        launch.editor.open(arguments.operands.front());
        print_warnings(launch.editor.scene(), errors);
    } else if (arguments.has("lesson")) {
        launch.editor.try_sample(
            *arguments.get("lesson", [](const std::string& id) { return lesson_named(id).scene; }));
    } else if (arguments.has("problem")) {
        launch.typed = arguments.flags.at("problem");
        at_place("--problem",
                 [&] { launch.editor.pose(read_problem(split_spelling(launch.typed), errors)); });
    } else {
        launch.editor.start(welcome_scene());
        launch.asks_for_problem =
            !arguments.has("step") && !arguments.has("answer") && !arguments.has("view") && !launch.presents;
    }
    const std::optional<Lesson>& lesson = launch.editor.scene().lesson;
    launch.view = arguments
                      .get("view",
                           [](const std::string& name) {
                               return static_cast<View>(index_of_name("view", name, view_names()));
                           })
                      .value_or(lesson ? lesson->view : View::draw);
    return launch;
}

} // namespace

std::optional<std::size_t> read_step(const Arguments& arguments) {
    return arguments.get("step", [](const std::string& text) {
        return static_cast<std::size_t>(checked_whole(parse_number(text), 0, limits::trace_steps));
    });
}

Launch read_window_flags(const Arguments& arguments) {
    Launch launch{Editor()};
    launch.step = read_step(arguments);
    launch.size = arguments.get("size", parse_size);
    launch.theme = arguments.get("theme", [](const std::string& name) {
        return static_cast<ThemeName>(index_of_name("theme", name, {"dark", "light"}));
    });
    return launch;
}

void save_screenshot(Launch launch, const Path& output) {
    if (extension_of(output) != ".png")
        fail("{}: the name of a screenshot must end in .png", output.string());
    write_file(output, encode_png(Upright(take_screenshot(std::move(launch)), YAxis::up)));
}

void window_command(const Arguments& arguments, std::ostream& errors) {
    run_window(read_launch(arguments, errors));
}

void screenshot_command(const Arguments& arguments, std::ostream& errors) {
    if (!arguments.has("output"))
        fail("screenshot needs -o, as in: rasterscope screenshot -o window.png");
    save_screenshot(read_launch(arguments, errors), arguments.flags.at("output"));
}

} // namespace rasterscope
