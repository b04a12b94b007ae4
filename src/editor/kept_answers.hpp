#pragma once

#include "problem/question.hpp"

namespace rasterscope {

/// Keeps what is typed in the Check box, by its problem, for where a window can close without a question.
class KeptAnswers {
public:
    /// On coming to a problem with no `text`, puts back what was kept, and returns whether there was any.
    /// Otherwise keeps the text if it has changed.
    bool follow(const Question& question, std::string& text);

private:
    std::optional<Question> question_;
    std::string text_;
};

} // namespace rasterscope
