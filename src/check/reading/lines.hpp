#pragma once

#include "check/reading/tokens.hpp"

namespace rasterscope {

struct AnswerLine {
    std::uint32_t first_token = 0;
    std::uint32_t end_token = 0;
    std::uint32_t first_claim = 0;
    std::uint32_t end_claim = 0;
    char wall = ' '; ///< what parts its cells
    bool has_words = false;
    /// Its numbers only count a few of its headings: "End 1 | Code | End 2 | Code | AND".
    bool is_headings = false;

    std::size_t claim_count() const { return end_claim - first_claim; }
};

/// Each with its wall. Their claims are left to be filled in.
std::vector<AnswerLine> lines_in(std::span<const AnswerToken> tokens);

} // namespace rasterscope
