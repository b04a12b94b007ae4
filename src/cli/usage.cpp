#include "cli/usage.hpp"

#include "catalog/catalog.hpp"
#include "check/exercise.hpp"
#include "io/trace_report.hpp"
#include "scene/view.hpp"

namespace rasterscope {
namespace {

std::vector<FlagUsage> window_flags() {
    return {{"problem", "TEXT", "Open a problem, as it was set or as trace takes it"},
            {"present", "", "Start in the layout for a projector"},
            {"worked", "", "Start on the worked solution"},
            {"lesson", "NAME", "Open a lesson; rasterscope list names them"},
            {"view", join(view_names(), "|"), "The view to start in"},
            {"step", "N", "Stop after this step of the selected shape"},
            {"answer", "FILE", "Check this table against the selected shape"},
            {"size", "WxH", "The window's size in pixels"},
            {"theme", "dark|light", "The colours"}};
}

std::string values_of(const Option& option) {
    if (option.other_values.empty())
        return join(option.choices, "|");
    return fmt::format("{}|{}", option.name == "pattern" ? join(option.choices, "|") : option.get({}),
                       option.other_values);
}

/// Families that share a flag each add their form and their title to it.
void add_given(const Given& given, const Algorithm& algorithm, std::vector<FlagUsage>& flags) {
    const std::string help = fmt::format(
        "{}, as for {}{}{}{}", given.title.substr(4), algorithm.id, given.detail.empty() ? "" : ": ",
        given.detail, given.usual.empty() ? "" : fmt::format(" ({} unless given)", given.usual));
    const auto flag = std::find_if(flags.begin(), flags.end(),
                                   [&](const FlagUsage& one) { return one.name == given.name; });
    if (flag == flags.end()) {
        flags.push_back({std::string(given.name), std::string(given.form), "The " + help});
        return;
    }
    for (const std::string_view form : split_at(given.form, '|'))
        if (flag->value.find(form) == std::string::npos)
            flag->value += fmt::format("|{}", form);
    if (flag->help.find(fmt::format("{}, as for", given.title.substr(4))) == std::string::npos)
        flag->help += "; the " + help;
}

/// The givens and the conventions of the algorithms that pass `counts`.
std::vector<FlagUsage> problem_flags(bool (*counts)(const Algorithm&)) {
    std::vector<FlagUsage> flags;
    for (const Option& option : all_options())
        if (std::any_of(catalog().begin(), catalog().end(),
                        [&](const Algorithm& one) { return counts(one) && one.reads(option.name); }))
            flags.push_back({std::string(option.name), values_of(option), std::string(option.help)});
    const auto conventions = std::ssize(flags);
    for (const Algorithm& algorithm : catalog())
        for (const Given* given : counts(algorithm) ? flags_of(algorithm) : std::vector<const Given*>())
            add_given(*given, algorithm, flags);
    std::rotate(flags.begin(), flags.begin() + conventions, flags.end());
    return flags;
}

CommandUsage trace_usage() {
    CommandUsage usage{
        "trace",
        "Print a problem's step table and a text picture, or its worked solution",
        "QUESTION | ID ARG...",
        {{"format", join(table_format_names(), "|"), "How to print it"},
         {"worked", "", "Print the solution as it is handed in: as a table, markdown or latex"},
         {"figure", "OUT.svg|.png|.gif", "Also save a figure, or an animation"},
         {"step", "N", "The step that the figure or the window shows"},
         {"open", "", "Show it in the window"}},
        fmt::format("A question is taken as it was set, such as \"{}\".\nA point is X,Y or \"(X, Y)\". The "
                    "first choice of each "
                    "convention is its default.\n\nExamples:",
                    descriptions().front().question)};
    append(usage.flags, problem_flags([](const Algorithm& /*any*/) { return true; }));
    for (const Algorithm& algorithm : catalog())
        usage.footer += fmt::format("\n  rasterscope trace {} {}", algorithm.id, example_for(algorithm));
    return usage;
}

CommandUsage check_usage() {
    CommandUsage usage{"check",
                       "Check an answer that was worked by hand, or mark a folder of them",
                       "QUESTION | ID ARG...",
                       {{"answer", "FILE|FOLDER|-",
                         "The answer as it was written; - is standard input. A folder gets a line a file"},
                        {"strict", "", "Exit with 1 if any number could not be checked"},
                        {"reveal", "", "Say what comes next in an unfinished answer"},
                        {"format", "table|json|csv", "How to print the finding"}},
                       "The problem is given as to trace. Exit status: 0 right, 1 different, 2 unreadable; "
                       "for a folder, the worst.\n\nExample:\n  "
                       "rasterscope check bresenham-line 2,3 6,15 --answer table.csv"};
    append(usage.flags, problem_flags(can_be_checked));
    return usage;
}

} // namespace

std::vector<CommandUsage> all_usages() {
    CommandUsage screenshot{"screenshot", "Save a picture of the window", "[FILE]", window_flags()};
    screenshot.flags.insert(screenshot.flags.begin(), {"output", "OUT.png", "Where to save it"});
    return {
        {"", "A microscope for raster graphics. With no command, it opens the window on a scene or an image.",
         "[FILE]", window_flags(),
         "Exit status: 0 done, 1 a check found a difference, 2 bad input or any other failure. Each command "
         "has its own --help."},
        trace_usage(),
        check_usage(),
        {"worksheet",
         "Print problems to work by hand, and then their worked key",
         "ID...",
         {{"count", "N", "How many in all, taking the algorithms in turn; 5 unless given"},
          {"seed", "S", "The same seed gives the same sheet. Its title has it; a new one unless given"},
          {"format", "markdown|latex|json", "How to print it"}},
         "Example:\n  rasterscope worksheet bresenham-line cohen-sutherland --count 6 --seed 1"},
        {"lab",
         "Build and run a graphics.h program, and record what it draws",
         "PROGRAM.c...",
         {{"output", "OUT.png", "Save its screen, or as .gif its animation, and open no window"},
          {"dialect", "turbo-c|winbgim|libgraph", "The library that it is for, if its source misleads"},
          {"expect", "\"ID ARG...\"", "Compare its pixels with those of this problem, given as to trace"},
          {"time-limit", "SECONDS", "Stop it after this long, not counting waits for input; 10 unless given"},
          {"format", "table|json", "How to print the report; json opens no window"},
          {"step", "N", "The screen after this call, in place of the last"},
          {"screenshot", "OUT.png", "Save a picture of the window, and do not open it"},
          {"size", "WxH", "The window's size in pixels"},
          {"theme", "dark|light", "The colours"}},
         "The program runs with your rights, so run only one that you trust.\nExit status: 0 done, 1 its "
         "pixels differ, 2 it did not compile or did not finish.\n\nExample:\n  rasterscope lab line.c "
         "--expect \"bresenham-line 100,200 500,300\""},
        {"render",
         "Save the frame buffer of a scene or an image",
         "FILE",
         {{"output", "OUT", "Where to save it: .png, .pbm, .pgm or .ppm"},
          {"depth", "DEPTH", "mono, gray1 to gray8, rgb3, rgb6 and so on to rgb24, or indexed1 to indexed8"},
          {"dither", join(dither_names(), "|"), "How areas are dithered"},
          {"plane", "K", "Only this bit plane; 0 is the least significant"},
          {"scale", "N", "Make each pixel N by N"}}},
        {"list", "List the algorithms and the lessons", "", {{"format", "table|json", "How to print them"}}},
        screenshot,
    };
}

} // namespace rasterscope
