#include "editor/picture.hpp"

#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "scene/subjects.hpp"
#include "scene/verdicts.hpp"

namespace rasterscope {
namespace {

/// Whether a buffer can stand in for a picture of this frame until that is drawn.
bool fits(const FrameBuffer& buffer, const Frame& frame, const Depth& depth) {
    return buffer.bounds() == frame.bounds() && buffer.depth().kind == depth.kind &&
           buffer.depth().planes == depth.planes;
}

} // namespace

Picture::Inputs Picture::inputs_of(const Editor& editor, const Depth& depth, const Run* run, bool stepping) {
    Inputs inputs{.revision = editor.document.revision(), .depth = depth};
    if (run != nullptr && editor.selection.subject_in(editor.scene()) == Subject::drawing) {
        const Shape& shape = *editor.selected_shape();
        inputs.stepping = stepping && run->trace() != nullptr;
        if (inputs.stepping || run->rival) {
            inputs.special = editor.selection.shape;
            inputs.method = run->rival.value_or(Rival{shape.algorithm, shape.options});
        }
    } else if (run != nullptr && run->rival) {
        inputs.window = editor.selection.window.value_or(0);
        inputs.method = *run->rival;
    }
    return inputs;
}

void Picture::update(const Editor& editor, const Depth& depth, const Run* run,
                     std::optional<std::size_t> position, bool with_ghost) {
    const Scene& scene = editor.scene();
    Inputs inputs = inputs_of(editor, depth, run, position.has_value());
    inputs.with_ghost = with_ghost;
    reduced_from_ = {nullptr, 0};
    std::optional<Drawn> drawn =
        job_.follow(editor, inputs, [inputs](const Scene& copy) { return draw(copy, inputs); });
    if (drawn && fits(drawn->buffer, scene.frame, depth)) {
        (job_.key().stepping ? base_ : shown_).set(std::move(drawn->buffer));
        has_ghost_ = drawn->ghost.has_value();
        if (has_ghost_)
            ghost_.set(std::move(*drawn->ghost));
        verdicts_ = std::move(drawn->verdicts);
        is_blank_ = false;
        steps_done_.reset();
    }

    if (inputs.stepping && job_.has_done(inputs) && run->revision == inputs.revision &&
        steps_done_ != std::min(*position, run->size())) {
        steps_done_ = std::min(*position, run->size());
        Renderer renderer(scene, base_.buffer);
        renderer.replay(drawn_by(inputs.method, *editor.selected_shape()), *run->trace(), *steps_done_);
        shown_.set(renderer.take());
    }
    if (!fits(shown_.buffer, scene.frame, depth)) {
        shown_.set(render({.frame = scene.frame}, depth.kind == Depth::Kind::indexed
                                                      ? indexed(depth.planes, {scene.frame.background})
                                                      : depth));
        has_ghost_ = false;
        is_blank_ = true;
        steps_done_.reset();
    }
    has_base_ = inputs.stepping && steps_done_;
}

void Picture::reduce(const VersionedBuffer& full, const Depth& depth) {
    job_.forget();
    is_blank_ = false;
    if (std::exchange(reduced_from_, {&full, full.version}) != std::pair(&full, full.version) ||
        shown_.buffer.depth() != depth)
        shown_.set(full.buffer.reduced_to(depth));
}

/// The shapes with clipping, and then for the ghost all of them without. Each is one part of the work.
class Picture::Drawing {
public:
    Drawing(const Scene& given, const Inputs& inputs)
        : changed_(inputs.window ? std::optional(given) : std::nullopt), scene_(changed_ ? *changed_ : given),
          inputs_(inputs), count_(scene_.shapes.size()), special_(inputs.special.value_or(count_)),
          clipped_count_(inputs.stepping ? special_ : count_),
          has_ghost_(inputs.with_ghost &&
                     (!scene_.windows.empty() || (inputs.stepping && special_ + 1 < count_))) {
        if (changed_)
            changed_->windows[*inputs.window] = clipped_by(inputs.method, given.windows[*inputs.window]);
    }

    std::size_t parts() const { return clipped_count_ + (has_ghost_ ? count_ : 0); }

    void begin(const Depth& depth) {
        judge_.emplace(scene_);
        verdicts_.resize(count_);
        clipped_.emplace(scene_, depth);
        if (has_ghost_)
            ghost_.emplace(scene_, depth, Clipping::off);
    }

    void draw(std::size_t part) {
        const bool is_ghost = part >= clipped_count_;
        const std::size_t i = is_ghost ? part - clipped_count_ : part;
        const Shape& shape = scene_.shapes[i];
        // With the stepped shape left out, a later seed fill could spread where it never does.
        if (inputs_.stepping && (i == special_ || (i > special_ && shape.as<Seed>() != nullptr)))
            return;
        Renderer& renderer = is_ghost ? *ghost_ : *clipped_;
        const auto seen =
            i == special_ ? renderer.draw(drawn_by(inputs_.method, shape)) : renderer.draw(shape);
        if (!is_ghost)
            verdicts_[i] = judge_->verdict_on_shape(shape, seen);
    }

    Drawn finish() {
        return {clipped_->take(), ghost_ ? std::optional(ghost_->take()) : std::nullopt,
                std::move(verdicts_)};
    }

    const Scene& scene() const { return scene_; }

private:
    std::optional<Scene> changed_; ///< if a window clips by a rival
    const Scene& scene_;
    Inputs inputs_;
    std::size_t count_;
    std::size_t special_;
    std::size_t clipped_count_;
    bool has_ghost_;
    std::optional<Judge> judge_;
    Verdicts verdicts_;
    std::optional<Renderer> clipped_;
    std::optional<Renderer> ghost_;
};

Work<Picture::Drawn> Picture::draw(const Scene& given, const Inputs& inputs) {
    const auto drawing = std::make_shared<Drawing>(given, inputs);
    return followed_by(
        palette_work(inputs.depth, drawing->scene()), drawing->parts(), [drawing](const Depth& depth) {
            drawing->begin(depth);
            return Work<Drawn>{drawing->parts(), [drawing](std::size_t part) { drawing->draw(part); },
                               [drawing] { return drawing->finish(); }};
        });
}

void Difference::update(const VersionedBuffer& a, const VersionedBuffer& b) {
    if (std::exchange(versions_, {a.version, b.version}) == std::pair(a.version, b.version))
        return;
    count_ = 0;
    spans_.clear();
    for_each_pixel(a.buffer.bounds(), [&](Point p) {
        if (a.buffer.read(p) == b.buffer.read(p))
            return;
        ++count_;
        if (!spans_.empty() && spans_.back().greatest() == p - Point{1, 0})
            spans_.back().columns.last = p.x;
        else if (spans_.size() < 1'000'000)
            spans_.push_back(rect_between(p, p));
    });
}

} // namespace rasterscope
