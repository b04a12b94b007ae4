#pragma once

#include "check/reading/answer.hpp"

namespace rasterscope {

/// Fills in the claims and the labels of an answer that has its tokens and its lines.
void read_claims(Answer& answer, ValueKinds kinds);

} // namespace rasterscope
