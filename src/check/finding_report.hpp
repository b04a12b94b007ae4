#pragma once

#include "check/finding.hpp"

#include <ostream>

namespace rasterscope {

/// The sentences, and a text picture with the pixels at fault marked. `trace` is the one that was asked for.
void write_finding(std::ostream& out, const Finding& finding, const Variant& asked, const Trace& trace,
                   YAxis y_axis);

/// The keys of its JSON object, with their values. The message is that of `told`, if there is one.
std::vector<std::string> finding_members(const Finding& finding, const Question& asked,
                                         const Finding* told = nullptr);

/// A JSON object, each line after the first of which starts with `indent`.
std::string finding_json(const Finding& finding, const Question& asked, std::string_view indent = "",
                         const Finding* told = nullptr);

} // namespace rasterscope
