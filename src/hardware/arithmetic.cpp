#include "hardware/arithmetic.hpp"

#include "input/names.hpp"

#include <fmt/core.h>

#include <numeric>

namespace rasterscope {
namespace {

std::string bytes_text(Coord bytes) {
    const auto real = static_cast<double>(bytes);
    const std::string exact = count_of(bytes, "byte");
    return bytes < 1024      ? exact
           : bytes < 1 << 20 ? fmt::format("{} = {:.4g} KiB", exact, real / 1024)
                             : fmt::format("{} = {:.4g} MiB", exact, real / (1 << 20));
}

void add_times(const DisplaySpec& spec, std::vector<Working>& lines) {
    const auto width = static_cast<double>(spec.width);
    const auto height = static_cast<double>(spec.height);
    const double frame = 1 / spec.refresh_rate;
    const double retrace = (height * spec.horizontal_retrace + spec.vertical_retrace) * 1e-6;
    lines.push_back({"Time for a frame", fmt::format("1 / {} Hz", spec.refresh_rate), duration_text(frame)});
    if (retrace > 0)
        lines.push_back(
            {"Retrace in a frame",
             fmt::format("{} × {} µs + {} µs", spec.height, spec.horizontal_retrace, spec.vertical_retrace),
             fmt::format("{}, or {:.4g}%", duration_text(retrace), 100 * retrace / frame)});
    const std::string drawing = retrace > 0
                                    ? fmt::format("({} − {})", duration_text(frame), duration_text(retrace))
                                    : duration_text(frame);
    // Times that are equal as decimals can differ in their last binary place.
    if (retrace >= frame * (1 - 1e-14)) {
        lines.push_back({"Time for a pixel", drawing, "none: retrace takes the whole frame"});
        return;
    }
    const double pixel = (frame - retrace) / (width * height);
    lines.push_back(
        {"Time to draw a line", fmt::format("{} / {}", drawing, spec.height), duration_text(pixel * width)});
    lines.push_back({"Time for a pixel",
                     fmt::format("{} / {}", drawing, with_commas(spec.width * spec.height)),
                     duration_text(pixel)});
    lines.push_back({"Rate of reading",
                     fmt::format("{} / {}", count_of(spec.planes, "bit"), duration_text(pixel)),
                     fmt::format("{:.5g} Mbit/s", static_cast<double>(spec.planes) / pixel / 1e6)});
}

} // namespace

std::vector<Working> work_out(const DisplaySpec& spec) {
    const Coord pixels = spec.width * spec.height;
    const Coord common = std::gcd(spec.width, spec.height);
    const Coord values = Coord{1} << spec.planes;
    std::vector<Working> lines{
        {"Resolution", fmt::format("{} × {}", spec.width, spec.height), count_of(pixels, "pixel")},
        {"Aspect ratio", fmt::format("{0} / {2} : {1} / {2}", spec.width, spec.height, common),
         fmt::format("{}:{} = {:.4g}", spec.width / common, spec.height / common,
                     static_cast<double>(spec.width) / static_cast<double>(spec.height))},
        {"Memory", fmt::format("{} × {} / 8", with_commas(pixels), count_of(spec.planes, "bit")),
         bytes_text(ceil_div<Coord>(pixels * spec.planes, 8))},
        {"Colours at once",
         fmt::format("2^{}", spec.table_width > 0 ? std::min(spec.planes, spec.table_width) : spec.planes),
         with_commas(spec.table_width > 0 ? std::min(values, Coord{1} << spec.table_width) : values)}};
    if (spec.table_width > 0) {
        lines.push_back({"Colours to choose from", fmt::format("2^{}", spec.table_width),
                         with_commas(Coord{1} << spec.table_width)});
        lines.push_back({"One table for all planes",
                         fmt::format("2^{} × {} / 8", spec.planes, count_of(spec.table_width, "bit")),
                         bytes_text(ceil_div<Coord>(values * spec.table_width, 8))});
    }
    add_times(spec, lines);
    return lines;
}

std::string duration_text(double seconds) {
    for (const auto& [unit, name] :
         {std::pair{86400.0, "days"}, {3600.0, "h"}, {60.0, "min"}, {1.0, "s"}, {1e-3, "ms"}, {1e-6, "µs"}})
        if (seconds >= 0.99995 * unit)
            return fmt::format("{:.4g} {}", seconds / unit, name);
    return seconds == 0 ? "0 s" : fmt::format("{:.4g} ns", seconds * 1e9);
}

} // namespace rasterscope
