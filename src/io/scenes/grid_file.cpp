#include "io/scenes/grid_file.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/unicode.hpp"
#include "io/scenes/grid_cells.hpp"
#include "scene/shape_types.hpp"

#include <map>
#include <set>

namespace rasterscope {
namespace {

bool is_background(char32_t cell) {
    return cell == '.' || cell == ' ' || cell == '0' || cell == U'·' || cell == U'\u00a0';
}

bool is_line(char32_t cell) {
    return std::u32string_view(U"+-|/\\_").find(cell) != std::u32string_view::npos ||
           (cell >= U'─' && cell <= U'╿');
}

/// The blue channel keeps an ASCII character, so that the picture can be printed again.
std::map<char32_t, Color> colors_of(const GridRows& rows, Boundary boundary) {
    std::set<char32_t> cells;
    for (const std::u32string& row : rows)
        for (const char32_t cell : row) {
            if (cell < ' ')
                fail("row {} has a tab or another control character among its cells", &row - rows.data() + 1);
            if (!is_background(cell) && cell != 'o')
                cells.insert(cell);
        }
    if (cells.size() > 255)
        fail("a grid has at most 255 colours, and this has {}", cells.size());

    const bool marked = cells.contains('#');
    const bool has_lines = std::any_of(cells.begin(), cells.end(), is_line);
    if (boundary == Boundary::needed && !marked && !has_lines && cells.size() > 1)
        fail("any of {} different cells could be the boundary; mark it with #", cells.size());
    std::map<char32_t, Color> colors{{'o', grid_fill_color}};
    for (const char32_t cell : cells) {
        const Color own{static_cast<std::uint8_t>(colors.size() * 37), 0xa0,
                        static_cast<std::uint8_t>(cell < 0x7f ? cell : '?')};
        colors[cell] = (marked ? cell == '#' : has_lines ? is_line(cell) : cells.size() == 1) ? white : own;
    }
    return colors;
}

} // namespace

Scene parse_grid(std::string bytes, Boundary boundary) {
    const GridRows rows = read_grid_cells(decode_text_file(std::move(bytes)));
    if (rows.empty())
        fail("the file is empty");

    Scene scene{.frame = {0, std::ssize(rows)}};
    for (const std::u32string& row : rows)
        scene.frame.width = std::max<Coord>(scene.frame.width, std::ssize(row));
    if (std::max<Coord>(scene.frame.width, scene.frame.height) > limits::buffer_side)
        fail("a grid of {0} x {1} is past the limit of {2} x {2}", scene.frame.width, scene.frame.height,
             limits::buffer_side);

    const std::map<char32_t, Color> colors = colors_of(rows, boundary);
    for (Coord y = 0; y < scene.frame.height; ++y) {
        const std::u32string& row = rows[scene.frame.height - 1 - y];
        for (std::size_t first = 0, end = 0; first < row.size(); first = end) {
            end = std::min(row.find_first_not_of(row[first], first), row.size());
            if (is_background(row[first]))
                continue;
            if (scene.shapes.size() + 1 == limits::shapes)
                fail("the grid has more than the limit of {} runs of cells", with_commas(limits::shapes));
            scene.shapes.push_back(
                make_shape(Line{{static_cast<Coord>(first), y}, {static_cast<Coord>(end) - 1, y}}));
            scene.shapes.back().color = colors.at(row[first]);
        }
    }
    return scene;
}

char grid_symbol(Color color) {
    return color == black             ? '.'
           : color == white           ? '#'
           : color == grid_fill_color ? 'O'
                                      : static_cast<char>(color.blue);
}

} // namespace rasterscope
