#include "cli/commands.hpp"
#include "cli/problem_input.hpp"
#include "figure/trace_figure.hpp"
#include "problem/worked/writing.hpp"

namespace rasterscope {

void trace_command(const Arguments& arguments, std::ostream& out, std::ostream& errors) {
    const TableFormat format =
        read_format(arguments, {TableFormat::table, TableFormat::json, TableFormat::csv,
                                TableFormat::markdown, TableFormat::latex});
    const auto figure =
        arguments.get("figure", [](const std::string& name) { return figure_format_of(name); });
    if (arguments.has("step") && !figure && !arguments.has("open"))
        fail("--step applies to --figure and --open");
    if (arguments.has("worked") && (format == TableFormat::json || format == TableFormat::csv))
        fail("--worked takes --format table, markdown or latex");
    const std::optional<std::size_t> step = read_step(arguments);
    const Question question =
        read_problem(problem_words(arguments, {"format", "figure", "step", "open", "worked"}), errors);

    if (figure || !arguments.has("open")) {
        const Trace trace = trace_of(question);
        if (step)
            at_place("--step", [&] { check_position(*step, trace.size()); });
        const Report report{*question.algorithm,  question.options, trace,
                            Show(trace.notation), YAxis::up,        spelling_of(question)};
        const std::string worked =
            arguments.has("worked") ? written(working_of(question, trace, report.show), format) : "";
        if (figure)
            write_file(arguments.flags.at("figure"), encode_figure(report, *figure, step));
        if (!arguments.has("open") && worked.empty())
            write_report(out, report, format);
        out << worked;
    }
    if (arguments.has("open")) {
        Launch launch{.editor = Editor(), .step = step, .worked = arguments.has("worked")};
        launch.editor.pose(question);
        run_window(std::move(launch));
    }
}

} // namespace rasterscope
