#pragma once

#include "cli/arguments.hpp"
#include "problem/reader.hpp"

#include <ostream>

namespace rasterscope {

/// The problem in a command's operands, and in those of its flags that are not the command's `own`.
Spelling problem_words(const Arguments& arguments, const Names& own);

/// Reads a problem, and tells `errors` how it was read unless it was typed in its one spelling. A file that
/// is named "-" is read from standard input.
Question read_problem(const Spelling& words, std::ostream& errors);

void print_warnings(const Scene& scene, std::ostream& errors);

} // namespace rasterscope
