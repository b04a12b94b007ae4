#pragma once

#include "ui/shell/workspace.hpp"

namespace rasterscope {

/// A text shape drawn with the scene's fonts into a 1-bit buffer of its own.
class Specimen {
public:
    /// Draws it again if it has changed. With `steps`, only so many steps of its trace.
    void update(const Editor& editor, const Shape& text, std::optional<std::size_t> steps = {});
    void paint(const Workspace& workspace, const Area& area);

    /// Traces it when first asked.
    const Trace& trace();
    Coord lit() const { return lit_; }

private:
    std::shared_ptr<const Scene> scene_;
    std::uint64_t edition_ = 0; ///< of that
    Job<std::pair<std::uint64_t, std::optional<std::size_t>>, std::pair<VersionedBuffer, Coord>> job_{
        "Drawing"};
    std::uint64_t revision_ = 0;
    std::optional<std::size_t> steps_;
    std::shared_ptr<const Trace> trace_;
    VersionedBuffer pixels_;
    Coord lit_ = 0;
    Display display_;
};

} // namespace rasterscope
