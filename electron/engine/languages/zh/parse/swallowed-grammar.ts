/** Whether a name would take in words that the text around it shows to be grammar. */
export const swallowsGrammar = (before: string, key: string, after: string) =>
  // 一对夹爪 counts the jaws.
  /^[一两三多每][对组根条块排片]../.test(before.slice(-1) + key) ||
  /^(?:第.|[一两多每该])[对组排](?![件合成装分别应象接准位气水出放风液污])../.test(key) ||
  (/.(?:作用|驱动|带动|控制|存在)$/.test(key) && after[0] === '下') ||
  (/^当(?![前量地])/.test(key) && /^[^,;。]*时/.test(after)) ||
  (/.对应$/.test(key) && /^[的之]/.test(after)) ||
  /..领域$/.test(key.replace(/技术领域$/, '领域')) ||
  (/^(?:下面|以下)$/.test(key) && /^$|[。\n]$/.test(before)) ||
  (/^带(?![轮宽体状])../.test(key) && /^[的之]/.test(after)) ||
  /(?:成本|效果|[性度率])[高低好强]$/.test(key) ||
  /.所在|^一[上下](?![子])./.test(key) ||
  /^[二两三]者|^复数(?![值域]).|^多个/.test(key) ||
  (key.startsWith('自由') && before.endsWith('选')) ||
  (key === '室温' && !/^(?:[的之为至到、,;。]|$)/.test(after)) ||
  /(?:提高|降低|减少|改善|避免|防止|利于).../.test(key) ||
  /^能(?![量源耗效力级带谱])./.test(key);
