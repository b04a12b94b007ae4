#include "problem/reader/binding.hpp"

#include "input/error.hpp"
#include "problem/description.hpp"
#include "problem/reader/conventions.hpp"
#include "problem/reader/labels.hpp"
#include "problem/reader/plans.hpp"
#include "problem/reader/strange_words.hpp"
#include "problem/reader/texts.hpp"

namespace rasterscope {
namespace {

/// A question whose words were understood, and cannot be done. No less likely reading may stand in for it.
class Contradiction : public Error {
public:
    using Error::Error;
};

/// All that is wrong with one plan.
class Faults : public Error {
public:
    explicit Faults(const std::vector<std::string>& all) : Error(join(all, "; and ")), count(all.size()) {}

    std::size_t count;
};

/// Reads out the best plans that make a problem.
class Binder {
public:
    Binder(const Tokens& tokens, const Question& stated)
        : tokens_(tokens), stated_(stated), description_(description_of(*stated.algorithm)),
          planner_(tokens, stated) {}

    Binding run(const std::vector<std::string>& notes) const {
        const std::vector<Plan> plans = planner_.best_plans();
        Binding binding{.score = plans.front().score};
        const Plan* chosen = nullptr;
        for (const Plan& plan : plans) {
            if (chosen != nullptr && plan.score < chosen->score)
                break;
            try {
                Reading reading = reading_of(plan, notes);
                if (std::any_of(binding.readings.begin(), binding.readings.end(),
                                [&](const Reading& other) { return other.question == reading.question; }))
                    continue;
                binding.readings.push_back(std::move(reading));
                if (chosen != nullptr && binding.doubt.empty())
                    binding.doubt = doubt_between(*chosen, plan);
                chosen = chosen != nullptr ? chosen : &plan;
            } catch (const Contradiction& error) {
                if (chosen == nullptr)
                    return {.fault = error.what(), .score = plan.score};
            } catch (const Error& error) {
                if (const auto* all = dynamic_cast<const Faults*>(&error); binding.fault.empty()) {
                    binding.fault = error.what();
                    binding.fault_count = all != nullptr ? all->count : 1;
                }
            }
        }
        if (chosen == nullptr)
            offer_each_line(plans.front(), binding);
        for (std::size_t i = 0; chosen != nullptr && i < clauses_.size(); ++i)
            binding.guesses += planner_.is_guess(*chosen, i) && chosen->homes[i] != 0
                                   ? std::min<Coord>(givens_[chosen->homes[i]]->capacity(), 4)
                                   : 0;
        return binding;
    }

private:
    /// A question may set several lines at once, or a figure's sides.
    void offer_each_line(const Plan& plan, Binding& binding) const {
        const Given& operand = *givens_.front();
        if (operand.wording.wholes.empty())
            return;
        std::vector<Reading> readings;
        try {
            const Reading all = gathered_in(plan, {});
            const std::vector<Vec2> points = all.question.points(operand.name);
            const bool are_sides =
                points.size() > 2 && !find_phrases(operand.wording.wholes, tokens_).empty();
            for (std::size_t i = 0; i < points.size() && (are_sides || points.size() % 2 == 0);
                 i += are_sides ? 1 : 2) {
                Reading& one = readings.emplace_back(all);
                one.question.givens[operand.name] =
                    value_of(std::array{points[i], points[(i + 1) % points.size()]});
                complete(one.question, one.notes);
            }
        } catch (const Error&) {
            return; // The fault of the whole is the one to tell of.
        }
        if (readings.size() > 1)
            binding = {.readings = readings,
                       .doubt = fmt::format("it has {} lines, and one is worked at a time", readings.size()),
                       .score = plan.score};
    }

    std::string text_of(const Clause& clause) const {
        return tokens_.text(clause.tokens().first, clause.tokens().end);
    }

    /// In "rotate it after moving it" and "before rotating it, move it" the verbs stand the other way round.
    bool is_out_of_turn(std::size_t verb) const {
        const std::size_t before = verb - (tokens_[verb - 1].is("a|the|first") ? 2 : 1);
        return tokens_[before].is(tokens_[before - 1].is(".|;") ? "before" : "after|following");
    }

    void check_sequence(const Plan& plan) const {
        const Names& sequence = description_.sequence;
        std::vector<std::size_t> homes = plan.homes;
        if (std::any_of(clauses_.begin(), clauses_.end(), [&](const Clause& clause) {
                return clause.verb && is_out_of_turn(clause.verb->tokens.first);
            }))
            std::reverse(homes.begin(), homes.end());
        auto latest = sequence.begin();
        for (const std::size_t home : homes) {
            const auto place = home == nowhere
                                   ? sequence.end()
                                   : std::find(sequence.begin(), sequence.end(), givens_[home]->name);
            if (place < latest)
                fail("the flags of {} can only {}, in that order, and here {} comes before {}",
                     stated_.algorithm->id, join(sequence, ", then "), *latest, *place);
            latest = place == sequence.end() ? latest : place;
        }
    }

    void add_notes(const Plan& plan, std::vector<std::string>& notes) const {
        for (std::size_t i = 0; i < clauses_.size(); ++i) {
            const Clause& clause = clauses_[i];
            const std::size_t home = plan.homes[i];
            if (home == nowhere && !tokens_[clause.tokens().first].spelt && clause.count() == 1)
                notes.push_back(
                    fmt::format("{} is taken as the question's marks or its number.", text_of(clause)));
            if (planner_.is_guess(plan, i))
                notes.push_back(fmt::format("No word says what {} is, so it is taken for {}.",
                                            text_of(clause), givens_[home]->title));
            for (const Atom& atom : clause.atoms)
                if (const Token& number = tokens_[atom.tokens.first]; home != nowhere && number.dashed)
                    notes.push_back(
                        fmt::format("The dash before {} is not taken as a minus sign.", number.written));
        }
    }

    void negate(Question& question) const {
        for (const Given* given : givens_) {
            // "Counter-clockwise" is a hint, and is found first.
            const std::vector<Lexicon::Match> negations = Lexicon(given->wording.negations).find_in(tokens_);
            const bool is_negated =
                std::any_of(negations.begin(), negations.end(), [&](const Lexicon::Match& match) {
                    return std::any_of(mentions_.begin(), mentions_.end(), [&](const Mention& mention) {
                        return mention.tokens == match.tokens;
                    });
                });
            if (is_negated && question.has(given->name) && !stated_.has(given->name))
                for (double& number : question.givens[given->name].numbers)
                    number = -number;
        }
    }

    /// The words that have a meaning here. A part's name has none unless it is near some numbers.
    std::vector<Stretch> understood_words() const {
        std::vector<Stretch> words = names_in(tokens_, *stated_.algorithm);
        for (const Mention& mention : mentions_)
            if (std::any_of(mention.cues.begin(), mention.cues.end(),
                            [](const Cue& cue) { return cue.part == nullptr; }))
                words.push_back(mention.tokens);
        for (const Clause& clause : clauses_)
            for (const std::vector<Mention>* mentions :
                 {&clause.before, &clause.labels, &clause.after, &clause.owners})
                for (const Mention& mention : *mentions)
                    words.push_back(mention.tokens);
        return words;
    }

    /// `heard` gets the words that the family looks for and finds.
    void interpret(Reading& reading, std::vector<Stretch>& heard) const {
        const auto says = [&](Phrases phrases) {
            const std::size_t before = heard.size();
            for (const Lexicon::Match& match : Lexicon(phrases).find_in(tokens_))
                if (match.is_exact)
                    heard.push_back(match.tokens);
            return heard.size() > before;
        };
        try {
            description_.interpret(reading.question, says, reading.notes);
        } catch (const Error& error) {
            throw Contradiction(error.what());
        }
    }

    /// The givens as the words have them. Throws with all that is wrong with the plan.
    Reading gathered_in(const Plan& plan, const std::vector<std::string>& notes) const {
        Reading reading{stated_, notes};
        std::vector<Stretch> understood = understood_;
        std::vector<std::string> faults;
        std::vector<std::string> unused;
        for (std::size_t i = 0; i < clauses_.size(); ++i)
            if (plan.homes[i] == nowhere && !planner_.may_be_label(i))
                unused.push_back(in_quotes(text_of(clauses_[i])));
        unused.erase(std::unique(unused.begin(), unused.end()), unused.end());
        if (!unused.empty())
            faults.push_back(
                fmt::format("{} has no use for {}", stated_.algorithm->id, join(unused, " or ")));
        for (const Gathering& gathering : plan.gathered)
            try {
                if (!gathering.empty())
                    gathering.put_in(reading.question, reading.notes);
            } catch (const Error& error) {
                faults.emplace_back(error.what());
            }
        if (description_.interpret != nullptr && faults.empty())
            interpret(reading, understood);
        for (std::size_t i = 0; i < givens_.size() && !givens_[i]->is_roundabout; ++i) {
            const Given& given = *givens_[i];
            const bool is_wanted =
                (given.need == Given::Need::required && given.instead_of.empty()) || planner_.asks_for(given);
            if (is_wanted && plan.gathered[i].empty() && !states(reading.question, given))
                faults.push_back(missing_message(*stated_.algorithm, given));
        }
        if (!faults.empty())
            throw Faults(faults);
        check_sequence(plan);
        negate(reading.question);
        add_notes(plan, reading.notes);
        note_strange_words(tokens_, understood, reading.notes);
        return reading;
    }

    Reading reading_of(const Plan& plan, const std::vector<std::string>& notes) const {
        Reading reading = gathered_in(plan, notes);
        complete(reading.question, reading.notes);
        return reading;
    }

    std::string doubt_between(const Plan& one, const Plan& other) const {
        const auto [a, b] = std::mismatch(one.homes.begin(), one.homes.end(), other.homes.begin());
        const std::size_t home = *a == nowhere || (*a == 0 && *b != nowhere) ? *b : *a;
        return fmt::format("nothing says which numbers are {}", givens_[home]->title);
    }

    const Tokens& tokens_;
    const Question& stated_;
    const Description& description_;
    Planner planner_;
    const std::vector<const Given*>& givens_ = planner_.givens();
    const std::vector<Mention>& mentions_ = planner_.mentions();
    const std::vector<Clause>& clauses_ = planner_.clauses();
    std::vector<Stretch> understood_ = understood_words();
};

/// A question that asks for a convention in two ways is two questions.
void apply_conventions(const std::vector<AskedOption>& asked, Binding& binding) {
    std::vector<const Option*> done;
    for (const AskedOption& one : asked) {
        const bool is_second = std::count(done.begin(), done.end(), one.option) > 0;
        done.push_back(one.option);
        for (std::size_t i = 0, count = binding.readings.size(); i < count; ++i) {
            Reading changed = binding.readings[i];
            one.option->set(changed.question.options, one.value);
            const auto is_same = [&](const Reading& other) { return other.question == changed.question; };
            if (!is_second) {
                binding.readings[i] = std::move(changed);
            } else if (count < 4 && std::none_of(binding.readings.begin(), binding.readings.end(), is_same)) {
                binding.readings.push_back(std::move(changed));
                binding.doubt = fmt::format("--{} is asked for in two ways", one.option->name);
            }
        }
    }
}

/// "4 bits" and "step 0.2" are labels to most algorithms, and values to one that has those words for a given.
void take_labels_but_values(Tokens& tokens, const std::vector<Mention>& mentions,
                            std::vector<std::string>& notes) {
    std::vector<Stretch> values;
    for (const Mention& mention : mentions) {
        const std::size_t before = mention.tokens.first - (tokens[mention.tokens.first - 1].is("-") ? 2 : 1);
        if (mention.has(Cue::Kind::unit) && tokens[before].is_number() &&
            !tokens[before - 1].is("first|next|initial"))
            values.push_back({before, mention.tokens.end});
        const Token& after = tokens[mention.tokens.end];
        if (mention.cues.front().given->takes_fractions && mention.has(Cue::Kind::hint) && after.is_number())
            values.push_back({mention.tokens.first, mention.tokens.end + 1});
    }
    take_labels(tokens, notes);
    for (const Stretch value : values)
        for (std::size_t i = value.first; i < value.end; ++i)
            tokens.release(i);
}

} // namespace

Binding bind_question(Tokens tokens, const Candidate& candidate, const Question& stated) {
    const Algorithm& algorithm = *candidate.algorithm;
    const std::vector<AskedOption> conventions = take_conventions(tokens, algorithm);
    Question question = stated;
    take_texts(tokens, question);
    const std::vector<Mention> mentions = mentions_in(tokens, algorithm);
    // A recipe may be known by its givens' own words, as in "the intensity for this normal and this light".
    for (const Stretch name : candidate.name)
        if (algorithm.recipe == nullptr ||
            std::none_of(mentions.begin(), mentions.end(), [&](const Mention& one) {
                return one.tokens.first <= name.first && name.end <= one.tokens.end;
            }))
            tokens.take(name.first, name.end);
    std::vector<std::string> notes;
    take_labels_but_values(tokens, mentions, notes);

    Binding binding = Binder(tokens, question).run(notes);
    if (const auto beyond = Lexicon(description_of(algorithm).beyond).find_in(tokens); !beyond.empty())
        return {.fault = fmt::format("{} cannot do what {} asks for{}", algorithm.id,
                                     in_quotes(tokens.text(beyond[0].tokens.first, beyond[0].tokens.end)),
                                     binding.readings.empty() ? "; and " + binding.fault : ""),
                .score = binding.score};
    for (const AskedOption& one : conventions)
        if (one.option->get(stated.options) != one.option->get({}) &&
            one.option->get(stated.options) != lower_case(one.value))
            fail("--{} {} says other than the question's words", one.option->name,
                 one.option->get(stated.options));
    apply_conventions(conventions, binding);
    return binding;
}

} // namespace rasterscope
