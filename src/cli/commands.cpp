#include "cli/commands.hpp"

#include "input/names.hpp"

#include <new>

namespace rasterscope {

TableFormat read_format(const Arguments& arguments, const std::vector<TableFormat>& formats) {
    Names names;
    for (const TableFormat format : formats)
        names.push_back(table_format_names()[static_cast<std::size_t>(format)]);
    return formats[arguments
                       .get("format",
                            [&](const std::string& name) { return index_of_name("format", name, names); })
                       .value_or(0)];
}

bool wants_json(const Arguments& arguments) {
    return read_format(arguments, {TableFormat::table, TableFormat::json}) == TableFormat::json;
}

int run_command_line(std::vector<std::string> words, std::ostream& out, std::ostream& errors) {
    try {
        const Arguments arguments = parse_arguments(std::move(words));
        int status = 0;
        if (!arguments.help.empty())
            out << arguments.help;
        else if (arguments.command == "trace")
            trace_command(arguments, out, errors);
        else if (arguments.command == "check")
            status = check_command(arguments, out, errors);
        else if (arguments.command == "lab")
            status = lab_command(arguments, out, errors);
        else if (arguments.command == "worksheet")
            worksheet_command(arguments, out);
        else if (arguments.command == "render")
            render_command(arguments, errors);
        else if (arguments.command == "list")
            list_command(arguments, out);
        else if (arguments.command == "screenshot")
            screenshot_command(arguments, errors);
        else
            window_command(arguments, errors);
        if (!out.flush())
            fail("cannot write to standard output");
        return status;
    } catch (const std::bad_alloc&) {
        errors << "rasterscope: there is not enough memory for this\n";
    } catch (const std::exception& error) {
        errors << "rasterscope: " << error.what() << '\n';
    }
    return 2;
}

} // namespace rasterscope
