#pragma once

#include "problem/reader/phrases.hpp"

namespace rasterscope {

/// Accounts for the words as the binding does for the numbers. Those that are not taken, not `understood`,
/// not plain and no point's name may have been meant to change the problem, so `notes` gets a sentence that
/// quotes them.
void note_strange_words(const Tokens& tokens, const std::vector<Stretch>& understood,
                        std::vector<std::string>& notes);

/// Whether the notes have such a sentence.
bool has_strange_words(const std::vector<std::string>& notes);

} // namespace rasterscope
