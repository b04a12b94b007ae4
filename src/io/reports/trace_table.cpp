#include "catalog/catalog.hpp"
#include "input/unicode.hpp"
#include "io/scenes/grid_file.hpp"
#include "io/trace_report.hpp"
#include "trace/replay.hpp"

namespace rasterscope {
namespace {

/// Numbers are set flush right, and words flush left.
struct Column {
    std::size_t width = 0;
    bool has_words = false;
};

std::string aligned(const std::vector<std::string>& cells, const std::vector<Column>& columns) {
    std::string line;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::string padding(columns[i].width - character_count(cells[i]), ' ');
        line += columns[i].has_words ? cells[i] + padding : padding + cells[i];
        line += "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    return line;
}

void write_rows(std::ostream& out, const Trace& trace, const Show& show) {
    std::vector<Column> columns;
    for (const std::string_view name : trace.columns)
        columns.push_back({name.size()});
    // Rows are made twice, to measure and to print, so that ten million of them need no memory.
    for (std::size_t step = 0; step < trace.size(); ++step) {
        const Row row = trace.row(step, show);
        for (std::size_t i = 0; i < row.size(); ++i) {
            columns[i].width = std::max(columns[i].width, character_count(show(row[i])));
            columns[i].has_words = columns[i].has_words || std::holds_alternative<std::string>(row[i]);
        }
    }
    out << aligned({trace.columns.begin(), trace.columns.end()}, columns) << '\n';
    out << join(columns, "  ", [](const Column& column) { return std::string(column.width, '-'); }) << '\n';
    for (std::size_t step = 0; step < trace.size() && out; ++step)
        out << aligned(show.cells(trace.row(step, show)), columns) << '\n';
}

/// Its title, and then its rows. A matrix has brackets.
std::vector<std::string> lines_of(const SideTable& table, const Show& show) {
    std::vector<std::vector<std::string>> rows;
    if (!table.columns.empty())
        rows.emplace_back(table.columns.begin(), table.columns.end());
    for (const Row& row : table.rows)
        rows.push_back(show.cells(row));
    std::vector<Column> columns(rows.front().size());
    for (const std::vector<std::string>& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            columns[i].width = std::max(columns[i].width, character_count(row[i]));
    std::vector<std::string> lines{table.title};
    for (const std::vector<std::string>& row : rows)
        lines.push_back(table.columns.empty() ? "[ " + aligned(row, columns) + " ]" : aligned(row, columns));
    return lines;
}

} // namespace

std::string heading(const Report& report) {
    return describe_method(report.algorithm, report.options);
}

void write_table(std::ostream& out, const Report& report) {
    const Trace& trace = report.trace;
    out << heading(report) << '\n' << trace.setup(report.show) << "\n\n";
    write_rows(out, trace, report.show);
    for (const SideTable& table : trace.tables)
        out << '\n' << join(lines_of(table, report.show), "\n") << '\n';
    if (!trace.results.empty())
        out << '\n';
    for (const Result& result : trace.results)
        out << describe(result, report.show) << '\n';
    if (trace.draws)
        out << '\n' << text_picture(trace, report.y_axis);
}

std::string text_picture(const Trace& trace, YAxis y_axis) {
    const Rect bounds = trace.backdrop ? trace.backdrop->bounds() : written_bounds(trace);
    if (bounds.empty())
        return "No pixel is lit.\n";
    if (bounds.columns.size() > 120 || bounds.rows.size() > 200)
        return fmt::format("The pixels span {} x {}, which is too large for a text picture.\n",
                           with_commas(bounds.columns.size()), with_commas(bounds.rows.size()));
    FrameBuffer buffer(bounds, gray(8));
    Painter painter(buffer, white, nullptr, trace.pattern);
    replay_steps(trace, {0, static_cast<Coord>(trace.size()) - 1}, painter, OwnColors::ignored);
    const auto symbol = [&](Point p) {
        const Stored level = buffer.read(p);
        if (trace.backdrop)
            return level != 0 ? 'o' : grid_symbol(trace.backdrop->color(p));
        return level == 0 ? '.'
               : level == 255
                   ? '#'
                   : static_cast<char>('0' + std::clamp<Coord>(round_half_up(Coord{10} * level, 255), 1, 9));
    };

    return text_grid(bounds, y_axis, symbol);
}

std::string text_grid(const Rect& bounds, YAxis y_axis, const std::function<char(Point)>& symbol) {
    const std::size_t margin =
        std::max(std::to_string(bounds.rows.first).size(), std::to_string(bounds.rows.last).size());
    std::string text;
    for (Coord row = 0; row < bounds.rows.size(); ++row) {
        const Coord y = y_axis == YAxis::up ? bounds.rows.last - row : bounds.rows.first + row;
        text += fmt::format("{:>{}} |", y, margin);
        for (Coord x = bounds.columns.first; x <= bounds.columns.last; ++x)
            text += {' ', symbol({x, y})};
        text += '\n';
    }
    // The first column is numbered, and each fifth for which there is room.
    std::string numbers;
    for (Coord x = bounds.columns.first; x <= bounds.columns.last; ++x) {
        const auto place = static_cast<std::size_t>(2 * (x - bounds.columns.first));
        if (place == 0 || (x % 5 == 0 && numbers.size() < place))
            numbers += fmt::format("{:{}}{}", "", place - numbers.size(), x);
    }
    return text +
           fmt::format("{0:{1}} +{0:-<{2}}\n{0:{1}}   {3}\n", "", margin, 2 * bounds.columns.size(), numbers);
}

} // namespace rasterscope
