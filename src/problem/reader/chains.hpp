#pragma once

#include "problem/reader.hpp"

namespace rasterscope {

/// The given that holds its steps, if it has one.
const Given* chain_given_of(const Algorithm& algorithm);

/// Reads a question as transforms that act one after another. Givens have a place each, and a chain has any
/// number of steps in any order, so this is tried when no algorithm's givens fit. It is empty if the question
/// is about something else. If it cannot be read so either, this throws, unless the first reading's fault
/// says as much.
std::optional<Reading> read_chain(const Spelling& words);

} // namespace rasterscope
