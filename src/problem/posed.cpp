#include "problem/posed.hpp"

#include "problem/description.hpp"
#include "problem/framing.hpp"

namespace rasterscope {

Posed::Posed(Question question)
    : typed_(std::move(question)), staging_(picture_of(typed_)), staged_(question_of(staging_.study())) {}

Question Posed::restore(Question shown, const Study& study) const {
    const Scene& first = staging_.scene;
    if (study.place + 1 != first.shapes.size() || study.subject != staging_.subject ||
        shown.algorithm->family != typed_.algorithm->family)
        return shown;
    if (shown.drawn || staged_.drawn) {
        const Scene& now = study.scene;
        const bool is_untouched = now.shapes == first.shapes && now.windows == first.windows &&
                                  now.fonts == first.fonts && now.frame == first.frame &&
                                  shown.algorithm == typed_.algorithm && shown.options == typed_.options;
        return is_untouched ? typed_ : shown;
    }
    for (const Given* given : givens_of(*shown.algorithm)) {
        if (!shown.has(given->name) || !staged_.has(given->name) || !typed_.has(given->name))
            continue;
        Numbers& now = shown.givens[given->name].numbers;
        const Numbers& staged = staged_.numbers(given->name);
        const Numbers& typed = typed_.numbers(given->name);
        // One end of a line keeps its decimals while the other is dragged.
        const std::ptrdiff_t width = given->kind == Given::Kind::points ? given->dimensions : std::ssize(now);
        for (std::ptrdiff_t i = 0;
             now.size() == typed.size() && now.size() == staged.size() && i < std::ssize(now); i += width)
            if (std::equal(now.begin() + i, now.begin() + i + width, staged.begin() + i))
                std::copy_n(typed.begin() + i, width, now.begin() + i);
    }
    return shown;
}

} // namespace rasterscope
