#pragma once

#include "problem/worked/solution.hpp"
#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// The selected problem's solution, as it is handed in.
class WorkedPanel {
public:
    void draw(const Workspace& workspace, const Run& run, const Area& area);

private:
    struct Paragraph {
        enum class Kind : std::uint8_t { heading, words, row };

        Kind kind;
        std::string text;
        float height = 0; ///< when it was last drawn
    };

    static std::vector<Paragraph> paragraphs_of(const Question& question, const Trace& trace,
                                                const Show& show);
    static void draw_paragraph(const Paragraph& one, bool is_first, const Look& look);

    Job<std::pair<std::shared_ptr<const Trace>, Show>, std::vector<Paragraph>> job_{"Working"};
    std::vector<Paragraph> paragraphs_;
    std::uint64_t topic_ = 0;
};

} // namespace rasterscope
