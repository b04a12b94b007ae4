#include "check/matching/ledger.hpp"

namespace rasterscope {
namespace {

struct SaidVerdict {
    Verdict verdict;
    bool is_of_side; ///< "inside" and "outside" do not say which side is kept
    std::size_t line;
    TextSpan span;
};

/// What a sentence says of the whole, unless it only supposes or denies it.
std::optional<SaidVerdict> verdict_in(std::span<const AnswerToken> sentence, std::size_t line, bool is_alone,
                                      bool is_point) {
    std::optional<SaidVerdict> said;
    bool is_whole = is_alone || is_point;
    bool is_denied = false;
    bool is_partial = false;
    for (const AnswerToken& token : sentence) {
        const std::string& word = token.text;
        is_denied = is_denied || is_among(word, "if|whether|unless|or|nor|neither|cannot|can't");
        if (is_among(word, "if|when|unless|or"))
            said.reset();
        if (is_among(word, "so|therefore|hence|thus|but"))
            is_denied = false;
        is_whole = is_whole || is_among(word, "completely|totally|wholly|entirely|fully");
        is_partial = is_partial || is_among(word, "partial|partially|partly");
        const bool is_not = &token > sentence.data() && is_among((&token - 1)->text, "not|isn't|no");
        std::optional<Verdict> verdict;
        const bool is_nothing =
            is_among(word, "drawn|draw|displayed|visible|remains") &&
            std::any_of(sentence.data(), &token, [](const AnswerToken& before) {
                return is_among(before.text, "nothing|none") ||
                       (before.text == "no" && is_among((&before + 1)->text, "part|portion"));
            });
        if (is_nothing || is_among(word, "reject|rejected|invisible|discard|discarded") ||
            (is_whole && word == "outside") ||
            (is_alone && sentence.size() == 1 && is_among(word, "none|nothing|empty|no|false")))
            verdict = Verdict::rejected;
        else if (is_among(word, "accept|accepted|visible|kept") || (is_whole && word == "inside") ||
                 (is_alone && sentence.size() == 1 && is_among(word, "yes|true")))
            verdict = is_partial ? Verdict::cut : Verdict::accepted;
        else if (is_alone && is_among(word, "cut|partial"))
            verdict = Verdict::cut;
        if (verdict && is_not && is_among(word, "visible|inside"))
            said = {Verdict::rejected, word == "inside", line, token.span};
        else if (verdict && (!is_denied || is_nothing))
            said = {*verdict, word.ends_with("side"), line, token.span};
        is_denied = is_denied || is_among(word, "not|isn't|no");
    }
    return said;
}

/// "It is a back face", "not visible". The back-face test itself is no verdict.
std::optional<SaidVerdict> face_verdict_in(std::span<const AnswerToken> sentence, std::size_t line) {
    std::optional<SaidVerdict> said;
    const AnswerToken* denial = nullptr;
    bool is_supposed = false;
    for (const AnswerToken& token : sentence) {
        if (is_among(token.text, "so|therefore|hence|thus|but|and")) {
            denial = nullptr;
            is_supposed = false;
        }
        if (is_among(token.text, "not|isn't|cannot|can't"))
            denial = &token;
        if (is_among(token.text, "if|whether|unless|when|or")) {
            is_supposed = true;
            said.reset();
        }
        const bool is_front = is_among(token.text, "front|visible|seen");
        const bool names_test = std::any_of(
            &token + 1, std::min(&token + 4, sentence.data() + sentence.size()),
            [](const AnswerToken& next) { return is_among(next.text, "test|detection|culling|removal"); });
        if (!is_supposed && !names_test &&
            (is_front || is_among(token.text, "back|backface|hidden|invisible|culled")))
            said = {is_front == (denial == nullptr) ? Verdict::accepted : Verdict::rejected,
                    false,
                    line,
                    {(denial != nullptr ? *denial : token).span.begin, token.span.end}};
    }
    return said;
}

std::optional<SaidVerdict> last_verdict(const Answer& answer, const Ruling& ruling) {
    std::optional<SaidVerdict> last;
    for (std::size_t i = 0; i < answer.lines.size(); ++i) {
        // A table's header may have a column called "inside".
        const AnswerLine& line = answer.lines[i];
        const bool is_header = line.claim_count() == 0 && line.wall != ' ' && !answer.claims.empty() &&
                               answer.claims.back().line > i;
        for (auto rest = answer.tokens_of(line); !rest.empty() && !is_header;) {
            const auto end = std::find_if(rest.begin(), rest.end(),
                                          [](const AnswerToken& token) { return token.is_any(".;"); });
            if (const auto said = ruling.is_of_face
                                      ? face_verdict_in({rest.begin(), end}, i + 1)
                                      : verdict_in({rest.begin(), end}, i + 1, answer.claims.empty(),
                                                   ruling.is_inside.has_value()))
                last = said;
            rest = {end == rest.end() ? end : end + 1, rest.end()};
        }
    }
    return last;
}

} // namespace

void check_verdict(Ledger& ledger) {
    const std::optional<Ruling>& ruling = ledger.book.facts.ruling;
    const std::optional<SaidVerdict> said = ruling ? last_verdict(ledger.answer, *ruling) : std::nullopt;
    if (!said)
        return;
    const Verdict expected = said->is_of_side && ruling->is_inside
                                 ? (*ruling->is_inside ? Verdict::accepted : Verdict::rejected)
                                 : ruling->verdict;
    // Of what is cut, a part is accepted and a part rejected, so its points have the say.
    const auto is_cut = [&](const std::optional<Match>& match) {
        if (!match)
            return false;
        const Claim& claim = ledger.answer.claims[&match - ledger.matches.data()];
        const FactTable& table = ledger.book.table(match->spot.table);
        const bool is_given = table.role == FactTable::Role::given ||
                              (table.role == FactTable::Role::opening && table.needs(match->spot.row));
        return !claim.is_code && !is_given &&
               (said->verdict != Verdict::rejected || claim.line >= said->line);
    };
    const bool has_points =
        ledger.is_quotation || std::any_of(ledger.matches.begin(), ledger.matches.end(), is_cut);
    if (expected == Verdict::cut && said->verdict != Verdict::cut && has_points)
        return;
    ledger.has_verdict = true;
    if (said->verdict == expected) {
        ledger.is_complete = ledger.is_complete || ruling->is_enough;
        return;
    }
    const Trace& trace = ledger.solution.trace;
    Mismatch mismatch{.row = 1,
                      .line = said->line,
                      .column = "the verdict",
                      .given = in_quotes(ledger.answer.text(said->span)),
                      .expected = std::string(!ruling->is_of_face             ? name_of(expected)
                                              : expected == Verdict::accepted ? "visible"
                                                                              : "hidden"),
                      .span = said->span};
    if (trace.size() > 0) {
        mismatch.step = expected == Verdict::cut ? 0 : trace.size() - 1;
        mismatch.rule = trace.explain(*mismatch.step, Show(trace.notation)).sentence;
    }
    ledger.slips.push_back({mismatch});
}

} // namespace rasterscope
