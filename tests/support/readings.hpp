#pragma once

#include "problem/reader.hpp"
#include "support/testing.hpp"

namespace rasterscope {

using Cases = std::vector<std::pair<std::string, std::string>>;

inline std::string read_as(const std::string& text) {
    try {
        return spelling_of(read_question(text).question);
    } catch (const Error& error) {
        return error.what();
    }
}

inline void check_readings(const Cases& cases) {
    for (const auto& one : cases) {
        INFO(one.first);
        CHECK(read_as(one.first) == one.second);
    }
}

inline void check_refusals(const Cases& cases) {
    for (const auto& one : cases) {
        INFO(one.first);
        CHECK_REFUSED(read_question(one.first), one.second);
    }
}

/// Each question is read, with a note that has the words beside it.
inline void check_notes(const Cases& cases) {
    for (const auto& one : cases) {
        const std::string notes = join(read_question(one.first).notes, " ");
        INFO(one.first << ": " << notes);
        CHECK(notes.find(one.second) != std::string::npos);
    }
}

} // namespace rasterscope
