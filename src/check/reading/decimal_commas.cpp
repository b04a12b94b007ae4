#include "check/reading/decimal_commas.hpp"

#include "check/reading/untypeset.hpp"

namespace rasterscope {

bool has_decimal_commas(std::string_view text) {
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\n'; };
    const auto is_any = [](char sign, std::string_view signs) {
        return signs.find(sign) != std::string_view::npos;
    };
    bool is_in_point = false;
    bool is_in_sum = false;
    bool is_pair = false;
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth =
            text[i] == '\n' ? 0 : depth + (is_any(text[i], "([") ? 1 : 0) - (is_any(text[i], ")]") ? 1 : 0);
        if (text[i] != ',' || !is_digit(at(i - 1)) || !is_digit(at(i + 1)))
            continue;
        const std::size_t before = text.find_last_not_of("0123456789", i - 1);
        const std::size_t after = std::min(text.find_first_not_of("0123456789", i + 1), text.size());
        const char left = at(text.find_last_not_of(" -", before));
        const char right = at(text.find_first_not_of(' ', after));
        if (at(before) == ',' || (at(after) == ',' && !is_any(at(after + 1), " \n")))
            return false;
        is_in_point = is_in_point || (depth > 0 && (is_any(left, ";|") || is_any(right, ";|")));
        is_in_sum = is_in_sum || (depth <= 0 && (is_any(left, "+*") || is_any(right, "+*")));
        is_pair = is_pair || (is_any(left, "([") && is_any(right, ")]"));
    }
    return is_in_point || (is_in_sum && !is_pair);
}

} // namespace rasterscope
