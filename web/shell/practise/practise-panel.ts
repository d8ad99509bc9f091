// Predicting a Scene's steps, one question after another.
import { html, nothing } from "lit";
import type { LabView, Run } from "../../labs/lab.ts";
import { loadedLab } from "../../labs/registry.ts";
import { practiceMessages } from "../../locales/practice.ts";
import { exerciseOf, isSmallEnough, pagesBefore, plainScene } from "../../practice/exercise.ts";
import { answersOf } from "../../practice/marking.ts";
import type { Question } from "../../practice/question.ts";
import { Quiz } from "../../practice/quiz.ts";
import type { Host } from "../host.ts";
import { AnswerForm, unbroken } from "./answer-form.ts";
import { ProblemForm } from "./problem-form.ts";

export class PractisePanel {
  private quiz = new Quiz([]);
  /** The same while the questions are: a turn of the 3D view or another language loses no progress. */
  private identity = "";
  private run: Run | undefined;
  private tooLarge = false;
  private pageBefore: ((step: number) => LabView) | undefined;
  private shown: { step: number; view: LabView } | undefined;
  private readonly form = new AnswerForm();
  private readonly problems: ProblemForm;

  constructor(private readonly host: Host) {
    this.problems = new ProblemForm(host);
  }

  /** The lab as it stands before the step in question. Nothing once there is no answer left to hide. */
  page(): LabView | undefined {
    this.followScene();
    const step = this.quiz.question?.step;
    if (step === undefined || !this.pageBefore) return undefined;
    if (this.shown?.step !== step) this.shown = { step, view: this.pageBefore(step) };
    return this.shown.view;
  }

  private followScene(): void {
    const { run, scene, language, isOpening } = this.host.session;
    const loaded = scene && loadedLab(scene.lab);
    if (!run || !scene || !loaded || run === this.run || (isOpening && this.run)) return;
    const plain = plainScene(scene);
    this.run = run;
    this.tooLarge = !isSmallEnough(scene, run);
    const questions = this.tooLarge ? [] : exerciseOf(plain, loaded.core, language).questions;
    this.pageBefore = questions.length > 0 ? pagesBefore(plain, loaded, language) : undefined;
    this.shown = undefined;
    const answers = questions.map(({ topic, fields }) => [topic, fields.map(({ answer }) => answer)]);
    const identity = JSON.stringify([scene.practice?.seed, answers]);
    if (identity === this.identity) this.quiz.questions = questions;
    else this.start(questions);
    this.identity = identity;
  }

  private start(questions: readonly Question[]): void {
    this.quiz = new Quiz(questions);
    this.form.clear();
  }

  /** After one of the student's moves. */
  private update(movedOn: boolean): void {
    const { session } = this.host;
    if (movedOn) this.form.clear({ focus: true });
    if (!this.quiz.question) session.goTo(session.stepCount);
    this.host.requestUpdate();
  }

  private check(): void {
    this.update(this.quiz.answer(this.form.texts, practiceMessages[this.host.session.language]));
  }

  private reveal(): void {
    this.quiz.reveal();
    this.update(true);
  }

  private renderEnd(): unknown {
    const say = practiceMessages[this.host.session.language].panel;
    const { score, questions } = this.quiz;
    if (questions.length === 0) return html`<p>${this.tooLarge ? say.tooLarge : say.nothing}</p>`;
    const again = () => {
      this.start(questions);
      this.update(true);
    };
    return html`<p class="strong" tabindex="-1" ${this.form.focusTarget}>${say.finished(score, questions.length)}</p>
      <button @click=${again}>${say.again}</button>`;
  }

  /** What is wrong with the last try, or else how the question before ended. */
  private renderFeedback(): unknown {
    const say = practiceMessages[this.host.session.language].panel;
    const { question, questions, index, markings, last } = this.quiz;
    const fields = question?.fields ?? [];
    const faults = markings.map((marking, i) => {
      if (marking.verdict === "right") return nothing;
      const name = fields.length > 1 ? html`<strong>${fields[i]?.label}:</strong> ` : nothing;
      return html`<p class="tone-bad">${name}${marking.feedback}</p>`;
    });
    if (faults.length > 0) return faults;
    const before = questions[index - 1];
    if (!before) return nothing;
    return last === "answered"
      ? html`<p class="tone-good">${say.right(answersOf(before))}</p>`
      : html`<p>${say.revealed(answersOf(before))}</p>`;
  }

  render(): unknown {
    this.followScene();
    const say = practiceMessages[this.host.session.language].panel;
    const { question, index, markings } = this.quiz;
    const check = () => this.check();
    const buttons = html`<div class="row">
      <button class="primary" @click=${check}>${say.check}</button>
      <button @click=${() => this.reveal()}>${say.reveal}</button>
    </div>`;
    // One status, so that every change is announced. It stands under the fields at fault, or above the next question.
    return html`${question ? html`<p class="quiet">${unbroken(question.given.join(" "))}</p>` : nothing}
      <div class="column">
        ${question ? this.form.render(question, say.question(index + 1), markings, check) : this.renderEnd()}
        <div class="column feedback ${markings.length > 0 ? "" : "earlier"}" role="status">${this.renderFeedback()}</div>
        ${question ? buttons : nothing}
      </div>
      ${question?.fields.some(({ kind }) => kind === "number") ? html`<p class="quiet">${say.numbers}</p>` : nothing}
      ${this.problems.render()}`;
  }
}
