#pragma once

#include "catalog/lots.hpp"
#include "problem/question.hpp"

namespace rasterscope {

/// A kind of problem that examiners set.
struct ExamCase {
    std::string_view name;
    std::function<Setting(Lots&)> draw;
    /// Whether one that was drawn is of this kind, and can be worked by hand.
    std::function<bool(const Question&, const Trace&)> suits{};
};
using ExamCases = std::vector<ExamCase>;

ExamCases line_cases();
ExamCases circle_cases();
ExamCases ellipse_cases();
ExamCases pixel_cases();
ExamCases polygon_fill_cases();
ExamCases inside_test_cases();
ExamCases polygon_class_cases();
ExamCases seed_fill_cases();
ExamCases gradient_cases();
ExamCases image_cases();
ExamCases glyph_cases();
ExamCases transform_cases();
ExamCases viewport_cases();
ExamCases wireframe_cases();
ExamCases line_clip_cases();
ExamCases polygon_clip_cases();
ExamCases point_clip_cases();
ExamCases circle_clip_cases();
ExamCases text_clip_cases();

} // namespace rasterscope
