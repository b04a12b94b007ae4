#include "catalog/catalog.hpp"
#include "cli/commands.hpp"
#include "input/limits.hpp"
#include "problem/practice/worksheet.hpp"

#include <charconv>

namespace rasterscope {
namespace {

std::uint64_t read_count(const std::string& text, std::uint64_t least, std::uint64_t most) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || number < least || number > most)
        fail("{} is not a whole number from {} to {}", in_quotes(text), least, most);
    return number;
}

} // namespace

void worksheet_command(const Arguments& arguments, std::ostream& out) {
    if (arguments.operands.empty())
        fail("worksheet needs an algorithm or several, as in: rasterscope worksheet bresenham-line "
             "cohen-sutherland --count 6 --seed 1");
    std::vector<const Algorithm*> algorithms;
    for (const std::string& id : arguments.operands)
        algorithms.push_back(&algorithm_named(id));
    const TableFormat format =
        read_format(arguments, {TableFormat::markdown, TableFormat::latex, TableFormat::json});
    const std::uint64_t count =
        arguments
            .get("count",
                 [](const std::string& text) { return read_count(text, 1, limits::worksheet_problems); })
            .value_or(std::clamp<std::size_t>(algorithms.size(), 5, limits::worksheet_problems));
    if (count < algorithms.size())
        fail("--count is of all the problems, and {} is too few for {}", count,
             count_of(std::ssize(algorithms), "algorithm"));
    // JSON's readers keep a whole number exact as far as 2^53.
    const std::uint64_t seed =
        arguments
            .get("seed", [](const std::string& text) { return read_count(text, 0, std::uint64_t{1} << 53); })
            .value_or(std::random_device()() % 100'000);
    out << written(Worksheet(algorithms, count, seed), format);
}

} // namespace rasterscope
