#include "editor/picture.hpp"

#include "input/progress.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "scene/subjects.hpp"
#include "scene/verdicts.hpp"

#include <atomic>

namespace rasterscope {
namespace {

/// Whether a buffer can stand in for a picture of this frame until that is drawn.
bool fits(const FrameBuffer& buffer, const Frame& frame, const Depth& depth) {
    return buffer.bounds() == frame.bounds() && buffer.depth().kind == depth.kind &&
           buffer.depth().planes == depth.planes;
}

} // namespace

VersionedBuffer::VersionedBuffer(FrameBuffer contents)
    : buffer_(std::make_shared<const FrameBuffer>(std::move(contents))) {
    static std::atomic<std::uint64_t> made = 0;
    version_ = ++made;
}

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
    const Frame& frame = editor.scene().frame;
    Inputs inputs = inputs_of(editor, depth, run, position.has_value());
    inputs.with_ghost = with_ghost;
    reducing_.forget();
    std::optional<Drawn> drawn =
        job_.follow(editor, inputs, [inputs](const Scene& scene) { return draw(scene, inputs); });
    if (drawn && fits(drawn->buffer.buffer(), frame, depth)) {
        base_ = job_.key().stepping ? drawn->buffer : VersionedBuffer();
        if (!job_.key().stepping)
            show(drawn->buffer, frame, depth);
        ghost_ = drawn->ghost;
        verdicts_ = std::move(drawn->verdicts);
    }

    if (inputs.stepping && job_.has_done(inputs) && run->revision == inputs.revision) {
        const std::size_t steps = std::min(*position, run->size());
        const auto replay = [inputs, steps, base = base_, trace = run->shared_trace()](const Scene& scene) {
            Renderer renderer(scene, base.buffer());
            renderer.replay(drawn_by(inputs.method, scene.shapes[*inputs.special]), *trace, steps);
            return VersionedBuffer(renderer.take());
        };
        if (const auto replayed = replaying_.follow(editor, {base_.version(), steps}, replay);
            replayed && replaying_.key().first == base_.version())
            show(*replayed, frame, depth);
    } else if (!inputs.stepping) {
        replaying_.forget();
    }
    blank_unless_it_fits(frame, depth);
    has_base_ = inputs.stepping && !is_blank() && fits(base_.buffer(), frame, depth);
}

void Picture::reduce(const Editor& editor, const Picture& full, const Depth& depth) {
    job_.forget();
    const auto work = [source = full.shown(), depth] {
        return VersionedBuffer(source.buffer().reduced_to(depth));
    };
    if (const auto reduced =
            full.is_blank() ? std::nullopt : reducing_.follow(editor, {full.shown().version(), depth}, work))
        show(*reduced, editor.scene().frame, depth);
    blank_unless_it_fits(editor.scene().frame, depth);
}

void Picture::show(VersionedBuffer picture, const Frame& frame, const Depth& depth) {
    if (fits(picture.buffer(), frame, depth))
        shown_ = std::move(picture);
}

void Picture::blank_unless_it_fits(const Frame& frame, const Depth& depth) {
    if (!fits(shown_.buffer(), frame, depth))
        shown_ = VersionedBuffer(
            depth.kind == Depth::Kind::indexed ? indexed(depth.planes, {frame.background}) : depth);
}

Picture::Drawn Picture::draw(const Scene& given, const Inputs& inputs) {
    std::optional<Scene> changed;
    if (inputs.window) {
        changed = SceneChange::towards(given, 0, 0, 0).scene;
        changed->windows[*inputs.window] = clipped_by(inputs.method, given.windows[*inputs.window]);
    }
    const Scene& scene = changed ? *changed : given;
    const std::size_t count = scene.shapes.size();
    const std::size_t special = inputs.special.value_or(count);
    const std::size_t clipped_count = inputs.stepping ? special : count;
    const bool has_ghost =
        inputs.with_ghost && (!scene.windows.empty() || (inputs.stepping && special + 1 < count));
    const Depth depth = with_palette(inputs.depth, scene);
    Progress shapes(clipped_count + (has_ghost ? count : 0));
    const auto draw_shape = [&](Renderer& renderer, std::size_t i) {
        return i == special ? renderer.draw(drawn_by(inputs.method, scene.shapes[i]))
                            : renderer.draw(scene.shapes[i]);
    };

    Drawn drawn{.verdicts = Verdicts(count)};
    const Judge judge(scene);
    Renderer clipped(scene, depth);
    for (std::size_t i = 0; i < clipped_count; ++i, shapes.advance())
        drawn.verdicts[i] = judge.verdict_on_shape(scene.shapes[i], draw_shape(clipped, i));
    drawn.buffer = VersionedBuffer(clipped.take());
    if (!has_ghost)
        return drawn;

    Renderer ghost(scene, depth, Clipping::off);
    for (std::size_t i = 0; i < count; ++i, shapes.advance())
        // With the stepped shape left out, a later seed fill could spread where it never does.
        if (!inputs.stepping || i < special || (i > special && scene.shapes[i].as<Seed>() == nullptr))
            draw_shape(ghost, i);
    drawn.ghost = VersionedBuffer(ghost.take());
    return drawn;
}

void Difference::update(const Editor& editor, const Picture& a, const Picture& b) {
    const auto compare = [first = a.shown(), second = b.shown()] {
        Found found{0};
        for_each_pixel(first.buffer().bounds(), [&](Point p) {
            if (first.buffer().read(p) == second.buffer().read(p))
                return;
            ++*found.count;
            if (!found.spans.empty() && found.spans.back().greatest() == p - Point{1, 0})
                found.spans.back().columns.last = p.x;
            else if (found.spans.size() < 200'000)
                found.spans.push_back(rect_between(p, p));
        });
        return found;
    };
    if (a.is_blank() || b.is_blank())
        found_ = {};
    else if (std::optional<Found> found =
                 job_.follow(editor, {a.shown().version(), b.shown().version()}, compare))
        found_ = std::move(*found);
}

} // namespace rasterscope
