#pragma once

#include "problem/facts/facts.hpp"
#include "problem/reader.hpp"

namespace rasterscope {

inline Trace traced(std::string_view problem) {
    return trace_of(read_question(problem).question);
}

/// A result that is rows of numbers, such as `points`.
inline std::vector<std::vector<Rational>> rows_in(const Trace& trace, std::string_view result) {
    std::vector<std::vector<Rational>> rows;
    for (const Row& row : *result_named<std::vector<Row>>(trace, result)) {
        rows.emplace_back();
        for (const Value& value : row)
            rows.back().push_back(*number_in(value));
    }
    return rows;
}

} // namespace rasterscope
